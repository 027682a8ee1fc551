package org.cblang.internal.library.queries;

import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.ListBase;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A group, which is also a read-only list. */
@Signature("sealed class System.Linq.Grouping<TKey, TElement>")
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
final class Grouping<TKey extends @Nullable Object, TElement extends @Nullable Object>
    extends ListBase<TElement> implements IGrouping<TKey, TElement>, RandomAccess {
  private final TKey key;
  private @Nullable Object[] items;
  private int size;

  Grouping(Budget budget, RuntimeType type, TKey key) {
    this(budget, type, key, 1);
  }

  Grouping(Budget budget, RuntimeType type, TKey key, int capacity) {
    super(type);
    Costs.collection(budget);
    budget.allocate((long) Integer.BYTES * capacity);
    this.key = key;
    items = new Object[capacity];
  }

  void append(Budget budget, @Nullable Object item) {
    if (size == items.length) {
      Costs.slots(budget, size);
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  @Override
  public TKey get_Key(Budget budget) {
    return key;
  }

  @Override
  public TElement get_Item(Budget budget, int index) {
    return Items.cast(items[Require.index(index, size, "index")]);
  }

  @Override
  public TElement get(int index) {
    return Items.cast(items[Objects.checkIndex(index, size)]);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public RuntimeType itemType() {
    return libraryType().argument(1);
  }

  @Override
  public boolean isUntypedCollection() {
    return false;
  }
}
