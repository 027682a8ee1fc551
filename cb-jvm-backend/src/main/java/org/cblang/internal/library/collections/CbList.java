package org.cblang.internal.library.collections;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import org.cblang.internal.exception.CbOutOfMemoryException;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Reified;
import org.cblang.internal.runtime.TypeArguments;
import org.jspecify.annotations.Nullable;

/** {@code List<T>}, which a host can use as a {@link List}. */
public final class CbList<T extends @Nullable Object> extends AbstractList<T>
    implements List<T>, RandomAccess, Reified, Text.Budgeted {
  private static final Object[] NO_ITEMS = {};
  private static final int FIRST_CAPACITY = 4;
  private static final int MAX_CAPACITY = Integer.MAX_VALUE - 8;

  private final TypeArguments typeArguments;
  private @Nullable Object[] items = NO_ITEMS;
  private int size;

  public CbList(TypeArguments typeArguments) {
    this.typeArguments = typeArguments;
  }

  public CbList(Budget budget, TypeArguments typeArguments, int capacity) {
    this(typeArguments);
    makeRoom(budget, Require.notNegative(capacity, "capacity"));
  }

  public CbList(Budget budget, TypeArguments typeArguments, Iterable<? extends T> source) {
    this(typeArguments);
    insertAll(budget, 0, source);
  }

  public <ArrayOfT> CbList(Budget budget, TypeArguments typeArguments, ArrayOfT source) {
    this(typeArguments);
    insertAll(budget, 0, source);
  }

  private void makeRoom(Budget budget, long needed) {
    if (needed > items.length) {
      long capacity = Math.max(needed, Math.max(FIRST_CAPACITY, 2L * items.length));
      Costs.slots(budget, capacity - items.length);
      if (capacity > MAX_CAPACITY) {
        throw new CbOutOfMemoryException();
      }
      items = Arrays.copyOf(items, (int) capacity);
    }
  }

  public int get_Count() {
    return size;
  }

  public T get_Item(int index) {
    return at(Require.index(index, size, "index"));
  }

  public void set_Item(int index, T item) {
    items[Require.index(index, size, "index")] = item;
    modCount++;
  }

  public void Add(Budget budget, T item) {
    if (size == items.length) {
      makeRoom(budget, size + 1L);
    }
    items[size++] = item;
    modCount++;
  }

  public void AddRange(Budget budget, Iterable<? extends T> source) {
    insertAll(budget, size, source);
  }

  public <ArrayOfT> void AddRange(Budget budget, ArrayOfT source) {
    insertAll(budget, size, source);
  }

  public void Insert(Budget budget, int index, T item) {
    openGap(budget, index, 1);
    items[index] = item;
  }

  public void InsertRange(Budget budget, int index, Iterable<? extends T> source) {
    insertAll(budget, index, source);
  }

  public <ArrayOfT> void InsertRange(Budget budget, int index, ArrayOfT source) {
    insertAll(budget, index, source);
  }

  void insertAll(Budget budget, int index, @Nullable Object source) {
    // The source may be this very list, so it is read to its end first.
    CbList<@Nullable Object> added = new CbList<>(typeArguments);
    for (Object item : Sequences.elements(source)) {
      budget.steps(1);
      added.Add(budget, item);
    }
    openGap(budget, index, added.size);
    System.arraycopy(added.items, 0, items, index, added.size);
  }

  private void openGap(Budget budget, int index, int count) {
    Costs.scan(budget, size - Require.position(index, size, "index"));
    makeRoom(budget, (long) size + count);
    System.arraycopy(items, index, items, index + count, size - index);
    size += count;
    modCount++;
  }

  public boolean Remove(Budget budget, T item) {
    int index = IndexOf(budget, item);
    if (index >= 0) {
      RemoveAt(budget, index);
    }
    return index >= 0;
  }

  public void RemoveAt(Budget budget, int index) {
    RemoveRange(budget, Require.index(index, size, "index"), 1);
  }

  public void RemoveRange(Budget budget, int index, int count) {
    Require.range(index, count, size);
    Costs.scan(budget, size - index);
    System.arraycopy(items, index + count, items, index, size - index - count);
    Arrays.fill(items, size - count, size, null);
    size -= count;
    modCount++;
  }

  public void Clear(Budget budget) {
    RemoveRange(budget, 0, size);
  }

  public boolean Contains(Budget budget, T item) {
    return IndexOf(budget, item) >= 0;
  }

  public int IndexOf(Budget budget, T item) {
    return IndexOf(budget, item, 0);
  }

  public int IndexOf(Budget budget, T item, int start) {
    return Sequences.indexOf(budget, this, item, start);
  }

  public int LastIndexOf(Budget budget, T item) {
    return Sequences.lastIndexOf(budget, this, item);
  }

  public int BinarySearch(Budget budget, T item) {
    return Arrays.binarySearch(items, 0, size, item, Values.order(budget, null));
  }

  public void Sort(Budget budget) {
    if (typeArguments.javaClass(0) != int.class) {
      Sort(budget, null);
      return;
    }
    // Sorting the numbers themselves is far quicker than following a box for each comparison.
    Costs.slots(budget, size);
    int[] numbers = new int[size];
    for (int i = 0; i < size; i++) {
      numbers[i] = (Integer) Objects.requireNonNull(items[i]);
    }
    CbArray.Sort(budget, numbers);
    for (int i = 0; i < size; i++) {
      items[i] = numbers[i];
    }
    modCount++;
  }

  public void Sort(Budget budget, @Nullable CbComparer<? super T> comparer) {
    IntroSort.sort(items, null, 0, size, Values.order(budget, comparer));
    modCount++;
  }

  public void Reverse(Budget budget) {
    Reverse(budget, 0, size);
  }

  public void Reverse(Budget budget, int index, int count) {
    Require.range(index, count, size);
    Costs.scan(budget, count);
    Collections.reverse(subList(index, index + count));
    modCount++;
  }

  public CbList<T> GetRange(Budget budget, int index, int count) {
    Require.range(index, count, size);
    return new CbList<>(budget, typeArguments, subList(index, index + count));
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // The checker reads it as T[].
  public <ArrayOfT> ArrayOfT ToArray(Budget budget) {
    return Sequences.toArray(budget, typeArguments, this, size);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Only values of T are stored below the size.
  private T at(int index) {
    return (T) items[index];
  }

  @Override
  public TypeArguments typeArguments() {
    return typeArguments;
  }

  @Override
  public String text(Budget budget) {
    return Costs.made(budget, "System.Collections.Generic.List`1" + typeArguments);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public T get(int index) {
    return at(Objects.checkIndex(index, size));
  }

  @Override
  public T set(int index, T item) {
    T old = get(index);
    items[index] = item;
    return old;
  }

  @Override
  public void add(int index, T item) {
    Insert(Budget.current(), Objects.checkIndex(index, size + 1), item);
  }

  @Override
  public T remove(int index) {
    T old = get(index);
    RemoveAt(Budget.current(), index);
    return old;
  }

  @Override
  public Iterator<T> iterator() {
    return new Cursor();
  }

  /** Unlike Java's iterators, notices a change even when no element is left. */
  private final class Cursor implements Iterator<T> {
    private int expected = modCount;
    private int next;
    private boolean removable;

    @Override
    public boolean hasNext() {
      Require.unchanged(modCount, expected);
      return next < size;
    }

    @Override
    public T next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      removable = true;
      return at(next++);
    }

    @Override
    public void remove() {
      if (!removable) {
        throw new IllegalStateException();
      }
      removable = false;
      CbList.this.remove(--next);
      expected = modCount;
    }
  }
}
