package org.cblang.internal.library.collections;

import java.util.Iterator;
import java.util.List;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.library.sequences.IList;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.ListBase;
import org.cblang.internal.library.sequences.MappedIterator;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Shows a list, and lets nobody change it. */
@Signature(
    "class System.Collections.ObjectModel.ReadOnlyCollection<T> : IList<T>, IReadOnlyList<T>, IList")
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
public class CbReadOnlyCollection<T extends @Nullable Object> extends ListBase<T> {
  private final IList<T> list;

  public CbReadOnlyCollection(RuntimeType type, List<T> list) {
    super(type);
    // Wrappers of wrappers would make each call recurse without bound.
    this.list =
        list instanceof CbReadOnlyCollection<T> wrapper
            ? wrapper.list
            : Items.<IList<T>>cast(IList.of(Require.notNull(list, "list")));
  }

  public static <T extends @Nullable Object> CbReadOnlyCollection<T> over(
      Budget budget, RuntimeType item, List<T> list) {
    Costs.collection(budget);
    return new CbReadOnlyCollection<>(RuntimeType.of(CbReadOnlyCollection.class, item), list);
  }

  @Signature("static ReadOnlyCollection<T> Empty { get; }")
  public static CbReadOnlyCollection<?> empty(Budget budget, RuntimeType type) {
    return over(budget, type.argument(0), List.of());
  }

  @Override
  public int size() {
    return list.size();
  }

  @Override
  public int get_Count(Budget budget) {
    return list.get_Count(budget);
  }

  @Override
  public T get_Item(Budget budget, int index) {
    return list.get_Item(budget, index);
  }

  @Override
  public boolean Contains(Budget budget, T value) {
    return list.Contains(budget, value);
  }

  @Override
  public int IndexOf(Budget budget, T value) {
    return list.IndexOf(budget, value);
  }

  @Override
  public IEnumerator<T> GetEnumerator(Budget budget) {
    return list.GetEnumerator(budget);
  }

  @Override
  public Iterator<T> iterator() {
    return MappedIterator.readOnly(list.iterator());
  }
}
