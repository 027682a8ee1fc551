package org.cblang.internal.library.collections;

import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.RandomAccess;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbOutOfMemoryException;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.ListBase;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The part of {@link CbList} that stores items, adds and removes them, and serves Java. */
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
public abstract class GrowingList<T extends @Nullable Object> extends ListBase<T>
    implements RandomAccess {
  private static final Object[] NO_ITEMS = {};
  private static final int FIRST_CAPACITY = 4;
  private static final int MAX_CAPACITY = Integer.MAX_VALUE - 8;

  @Nullable Object[] items = NO_ITEMS;
  int size;

  GrowingList(RuntimeType type) {
    super(type);
  }

  /** Changes whenever an enumeration must notice. */
  public final int version() {
    return modCount;
  }

  public int get_Capacity() {
    return items.length;
  }

  public void set_Capacity(Budget budget, int value) {
    if (value < size) {
      throw new CbArgumentOutOfRangeException("value", "capacity was less than the current size.");
    }
    resize(budget, value);
  }

  public int EnsureCapacity(Budget budget, int capacity) {
    makeRoom(budget, Require.notNegative(capacity, "capacity"));
    return items.length;
  }

  public void TrimExcess(Budget budget) {
    if (size < (int) (items.length * 0.9)) {
      resize(budget, size);
    }
  }

  final void makeRoom(Budget budget, long needed) {
    if (needed > items.length) {
      resize(budget, Math.max(needed, items.length == 0 ? FIRST_CAPACITY : 2L * items.length));
    }
  }

  private void resize(Budget budget, long capacity) {
    Costs.slots(budget, capacity - items.length);
    Costs.scan(budget, size);
    if (capacity > MAX_CAPACITY) {
      throw new CbOutOfMemoryException();
    }
    items = Arrays.copyOf(items, (int) capacity);
  }

  @Override
  public T get_Item(Budget budget, int index) {
    return Items.cast(items[Require.index(index, size, "index")]);
  }

  @Override
  @Signature("T this[int index] { set; }")
  public void setItem(Budget budget, int index, T value) {
    items[Require.index(index, size, "index")] = value;
    modCount++;
  }

  @Override
  public boolean isReadOnly(Budget budget) {
    return false;
  }

  @Override
  @Signature("void Add(T item)")
  public void addItem(Budget budget, T item) {
    if (size == items.length) {
      makeRoom(budget, size + 1L);
    }
    items[size++] = item;
    modCount++;
  }

  /** Here and elsewhere, release 1.0 took a list of numbers where a list of objects is wanted. */
  @Signature("void AddRange(IEnumerable<T> collection)")
  @Signature("void AddRange<TValue>(IEnumerable<TValue> collection) where TValue : struct, T")
  public void AddRange(Budget budget, Iterable<? extends T> collection) {
    InsertRange(budget, size, collection);
  }

  @Override
  @Signature("void Insert(int index, T item)")
  public void insertItem(Budget budget, int index, T item) {
    openGap(budget, index, 1);
    items[index] = item;
  }

  @Signature("void InsertRange(int index, IEnumerable<T> collection)")
  @Signature(
      "void InsertRange<TValue>(int index, IEnumerable<TValue> collection) where TValue : struct, T")
  public void InsertRange(Budget budget, int index, Iterable<? extends T> collection) {
    Require.notNull(collection, "collection");
    Require.position(index, size, "index");
    if (collection instanceof GrowingList<?> list) {
      int count = list.size;
      Object[] source = list.items == items ? Arrays.copyOf(items, count) : list.items;
      openGap(budget, index, count);
      System.arraycopy(source, 0, items, index, count);
    } else if (index == size) {
      append(budget, collection);
    } else {
      // Inserting one at a time would move the rest of the list for each.
      CbList<T> added = new CbList<>(libraryType());
      added.append(budget, collection);
      InsertRange(budget, index, added);
    }
  }

  final void append(Budget budget, Iterable<?> collection) {
    if (collection instanceof Collection<?> counted) {
      // A view of this very list must be read to its end before the list changes.
      makeRoom(budget, (long) size + Views.count(budget, counted));
      int end = size;
      try (Walk walk = Walk.over(budget, collection, "collection")) {
        while (walk.next()) {
          makeRoom(budget, end + 1L);
          items[end++] = walk.item();
        }
      }
      modCount += end == size ? 0 : 1;
      size = Math.min(end, items.length);
      return;
    }
    try (Walk walk = Walk.over(budget, collection, "collection")) {
      while (walk.next()) {
        addItem(budget, Items.cast(walk.item()));
      }
    }
  }

  private void openGap(Budget budget, int index, int count) {
    Costs.scan(budget, (long) count + size - Require.position(index, size, "index"));
    makeRoom(budget, (long) size + count);
    System.arraycopy(items, index, items, index + count, size - index);
    size += count;
    modCount += Integer.signum(count);
  }

  @Override
  @Signature("bool Remove(T item)")
  public boolean removeItem(Budget budget, T item) {
    int index = IndexOf(budget, item);
    if (index >= 0) {
      removeItemAt(budget, index);
    }
    return index >= 0;
  }

  @Override
  @Signature("void RemoveAt(int index)")
  public void removeItemAt(Budget budget, int index) {
    RemoveRange(budget, Require.index(index, size, "index"), 1);
  }

  public void RemoveRange(Budget budget, int index, int count) {
    Require.range(index, count, size);
    if (count > 0) {
      Costs.scan(budget, size - index);
      System.arraycopy(items, index + count, items, index, size - index - count);
      Arrays.fill(items, size - count, size, null);
      size -= count;
      modCount++;
    }
  }

  @Signature("int RemoveAll(Predicate<T> match)")
  public int removeMatches(Budget budget, @Nullable Delegate1 match) {
    Delegate1 test = Require.notNull(match, "match");
    int kept = 0;
    for (int i = 0; i < size; i++) {
      Object item = items[i];
      if (!Items.test(budget, test, item) && kept < size) {
        items[kept++] = item;
      }
    }
    int removed = Math.max(size - kept, 0);
    RemoveRange(budget, size - removed, removed);
    return removed;
  }

  @Override
  @Signature("void Clear()")
  public void clearItems(Budget budget) {
    RemoveRange(budget, 0, size);
    modCount++;
  }

  @Override
  public final int size() {
    return size;
  }

  @Override
  public final T get(int index) {
    return Items.cast(items[Objects.checkIndex(index, size)]);
  }

  /** In Java, changing an item does not disturb an iteration. */
  @Override
  public final T set(int index, T item) {
    T old = get(index);
    items[index] = item;
    return old;
  }

  @Override
  public final void add(int index, T item) {
    insertItem(Budget.current(), Objects.checkIndex(index, size + 1), item);
  }

  @Override
  public final T remove(int index) {
    T old = get(index);
    removeItemAt(Budget.current(), index);
    return old;
  }

  @Override
  protected final void removeRange(int from, int to) {
    RemoveRange(Budget.current(), from, to - from);
  }

  @Override
  public final boolean addAll(Collection<? extends T> added) {
    return addAll(size, added);
  }

  @Override
  public final boolean addAll(int index, Collection<? extends T> added) {
    int before = size;
    InsertRange(
        Budget.current(), Objects.checkIndex(index, size + 1), Objects.requireNonNull(added));
    return size != before;
  }
}
