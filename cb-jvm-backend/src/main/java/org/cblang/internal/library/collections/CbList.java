package org.cblang.internal.library.collections;

import java.util.Collection;
import java.util.Iterator;
import org.cblang.internal.library.core.IComparer;
import org.cblang.internal.library.ordering.ArraySort;
import org.cblang.internal.library.ordering.Order;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.delegates.Delegate2;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code List<T>}, which a host can use as a {@code List}. */
@Signature("class System.Collections.Generic.List<T> : IList<T>, IReadOnlyList<T>, IList")
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
public class CbList<T extends @Nullable Object> extends GrowingList<T> {
  public CbList(RuntimeType type) {
    super(type);
  }

  public CbList(Budget budget, RuntimeType type, int capacity) {
    this(type);
    set_Capacity(budget, Require.notNegative(capacity, "capacity"));
  }

  @Signature("new(IEnumerable<T> collection)")
  @Signature("new<TValue>(IEnumerable<TValue> collection) where TValue : struct, T")
  public CbList(Budget budget, RuntimeType type, Iterable<? extends T> collection) {
    this(type);
    if (collection instanceof Collection<?>) {
      set_Capacity(budget, Views.count(budget, collection));
    }
    AddRange(budget, collection);
  }

  /** Makes an empty list for the library's own use. */
  public static <T extends @Nullable Object> CbList<T> of(Budget budget, RuntimeType item) {
    Costs.collection(budget);
    return new CbList<>(RuntimeType.of(CbList.class, item));
  }

  @Override
  public int IndexOf(Budget budget, T item) {
    return IndexOf(budget, item, 0, size);
  }

  public int IndexOf(Budget budget, T item, int index) {
    return IndexOf(budget, item, index, size - index);
  }

  public int IndexOf(Budget budget, T item, int index, int count) {
    return ListSearch.indexOf(budget, this, itemType(), item, index, count);
  }

  public int LastIndexOf(Budget budget, T item) {
    return LastIndexOf(budget, item, size - 1, size);
  }

  public int LastIndexOf(Budget budget, T item, int index) {
    return LastIndexOf(budget, item, index, index + 1);
  }

  public int LastIndexOf(Budget budget, T item, int index, int count) {
    return ListSearch.lastIndexOf(budget, this, itemType(), item, index, count);
  }

  @Signature("bool Exists(Predicate<T> match)")
  public boolean exists(Budget budget, Delegate1 match) {
    return findIndex(budget, match) >= 0;
  }

  @Signature("bool TrueForAll(Predicate<T> match)")
  public boolean trueForAll(Budget budget, Delegate1 match) {
    return ListSearch.trueForAll(budget, this, match);
  }

  @Signature("T Find(Predicate<T> match)")
  public @Nullable Object find(Budget budget, Delegate1 match) {
    return ListSearch.find(budget, this, itemType(), match);
  }

  @Signature("T FindLast(Predicate<T> match)")
  public @Nullable Object findLast(Budget budget, Delegate1 match) {
    return ListSearch.findLast(budget, this, itemType(), match);
  }

  @Signature("List<T> FindAll(Predicate<T> match)")
  public CbList<T> findAll(Budget budget, Delegate1 match) {
    return ListSearch.findAll(budget, this, itemType(), match);
  }

  @Signature("int FindIndex(Predicate<T> match)")
  public int findIndex(Budget budget, Delegate1 match) {
    return findIndex(budget, 0, size, match);
  }

  @Signature("int FindIndex(int startIndex, Predicate<T> match)")
  public int findIndex(Budget budget, int startIndex, Delegate1 match) {
    return findIndex(budget, startIndex, size - startIndex, match);
  }

  @Signature("int FindIndex(int startIndex, int count, Predicate<T> match)")
  public int findIndex(Budget budget, int startIndex, int count, Delegate1 match) {
    return ListSearch.findIndex(budget, this, startIndex, count, match);
  }

  @Signature("int FindLastIndex(Predicate<T> match)")
  public int findLastIndex(Budget budget, Delegate1 match) {
    return findLastIndex(budget, size - 1, size, match);
  }

  @Signature("int FindLastIndex(int startIndex, Predicate<T> match)")
  public int findLastIndex(Budget budget, int startIndex, Delegate1 match) {
    return findLastIndex(budget, startIndex, startIndex + 1, match);
  }

  @Signature("int FindLastIndex(int startIndex, int count, Predicate<T> match)")
  public int findLastIndex(Budget budget, int startIndex, int count, Delegate1 match) {
    return ListSearch.findLastIndex(budget, this, startIndex, count, match);
  }

  public int BinarySearch(Budget budget, T item) {
    return search(budget, 0, size, item, Order.of(null, itemType()));
  }

  public int BinarySearch(Budget budget, T item, @Nullable IComparer<T> comparer) {
    return search(budget, 0, size, item, Order.of(comparer, itemType()));
  }

  public int BinarySearch(
      Budget budget, int index, int count, T item, @Nullable IComparer<T> comparer) {
    return search(budget, index, count, item, Order.of(comparer, itemType()));
  }

  public final int search(Budget budget, int index, int count, @Nullable Object item, Order order) {
    Require.range(index, count, size);
    return order.search(budget, items, index, count, item);
  }

  public void Sort(Budget budget) {
    sortRange(budget, 0, size, Order.of(null, itemType()));
  }

  public void Sort(Budget budget, @Nullable IComparer<T> comparer) {
    sortRange(budget, 0, size, Order.of(comparer, itemType()));
  }

  public void Sort(Budget budget, int index, int count, @Nullable IComparer<T> comparer) {
    sortRange(budget, index, count, Order.of(comparer, itemType()));
  }

  @Signature("void Sort(Comparison<T> comparison)")
  public void sortBy(Budget budget, Delegate2 comparison) {
    sortRange(budget, 0, size, Order.ofDelegate(comparison));
  }

  public final void sortRange(Budget budget, int index, int count, Order order) {
    Require.range(index, count, size);
    ArraySort.sort(budget, items, null, index, count, order);
    modCount++;
  }

  public void Reverse(Budget budget) {
    Reverse(budget, 0, size);
  }

  public void Reverse(Budget budget, int index, int count) {
    Require.range(index, count, size);
    ArraySort.reverse(budget, items, index, count);
    modCount++;
  }

  public CbList<T> GetRange(Budget budget, int index, int count) {
    Require.range(index, count, size);
    Costs.collection(budget);
    CbList<T> part = new CbList<>(budget, libraryType(), count);
    System.arraycopy(items, index, part.items, 0, count);
    part.size = count;
    return part;
  }

  public CbList<T> Slice(Budget budget, int start, int length) {
    return GetRange(budget, start, length);
  }

  @Signature("List<TOutput> ConvertAll<TOutput>(Converter<T, TOutput> converter)")
  public CbList<?> convertAll(Budget budget, RuntimeType output, @Nullable Delegate1 converter) {
    Delegate1 convert = Require.notNull(converter, "converter");
    CbList<@Nullable Object> converted = of(budget, output);
    converted.set_Capacity(budget, size);
    for (int i = 0; i < size; i++) {
      budget.step();
      converted.addItem(budget, Items.cast(convert.invoke(budget, items[i])));
    }
    return converted;
  }

  @Signature("void ForEach(Action<T> action)")
  public void forEachItem(Budget budget, @Nullable Delegate1 action) {
    Delegate1 act = Require.notNull(action, "action");
    for (T item : this) {
      budget.step();
      act.invoke(budget, item);
    }
  }

  @Signature("T[] ToArray()")
  public Object toTypedArray(Budget budget) {
    return Items.toArray(budget, itemType(), this, size);
  }

  @Signature("void CopyTo(T[] array)")
  public void copyItems(Budget budget, @Nullable Object array) {
    copyItems(budget, array, 0);
  }

  @Signature("void CopyTo(int index, T[] array, int arrayIndex, int count)")
  public void copyItems(
      Budget budget, int index, @Nullable Object array, int arrayIndex, int count) {
    Require.range(index, count, size);
    Items.copy(budget, subList(index, index + count), count, array, arrayIndex);
  }

  public CbReadOnlyCollection<T> AsReadOnly(Budget budget) {
    return CbReadOnlyCollection.over(budget, itemType(), this);
  }

  @Override
  @Signature("List<T>.Enumerator GetEnumerator()")
  public IEnumerator<T> GetEnumerator(Budget budget) {
    return new Enumerator<>(this);
  }

  @Override
  public final Iterator<T> iterator() {
    return new Enumerator<>(this);
  }

  /** A place in a list. */
  @Signature("struct System.Collections.Generic.List<T>+Enumerator : IEnumerator<T>")
  public static final class Enumerator<T extends @Nullable Object> extends SlotCursor<T> {
    private final CbList<T> list;

    private Enumerator(CbList<T> list) {
      super(list.version());
      this.list = list;
    }

    public static Enumerator<?> defaultValue(RuntimeType type) {
      return new Enumerator<>(of(Budget.NONE, type.argument(0)));
    }

    @Override
    public RuntimeType runtimeType() {
      return RuntimeType.of(Enumerator.class, itemType());
    }

    @Override
    RuntimeType itemType() {
      return list.itemType();
    }

    @Override
    int version() {
      return list.version();
    }

    @Override
    int seek(int from) {
      return from < list.size ? from : -1;
    }

    @Override
    @Nullable Object item(int slot) {
      return list.items[slot];
    }

    @Override
    int removeAt(int slot) {
      list.remove(slot);
      return slot;
    }
  }
}
