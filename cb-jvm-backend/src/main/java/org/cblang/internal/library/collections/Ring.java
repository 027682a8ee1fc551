package org.cblang.internal.library.collections;

import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.exception.CbOutOfMemoryException;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.LibraryCollection;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * What stacks and queues share: a ring of items, next one out first. Unlike {@code ArrayDeque}, it
 * holds nulls.
 */
public abstract class Ring<T extends @Nullable Object> implements LibraryCollection<T> {
  private static final Object[] NO_ITEMS = {};
  private static final int FIRST_CAPACITY = 4;
  private static final int MAX_CAPACITY = 1 << 30;

  private final RuntimeType type;
  private @Nullable Object[] items = NO_ITEMS;
  private int head;
  private int size;
  private int version;

  Ring(RuntimeType type) {
    this.type = type;
  }

  /** Adds an item at the end that the subclass chooses. */
  public abstract void put(Budget budget, T item);

  abstract String kind();

  final void putAll(Budget budget, @Nullable Object collection) {
    try (Walk walk = Walk.over(budget, collection, "collection")) {
      while (walk.next()) {
        put(budget, Items.cast(walk.item()));
      }
    }
  }

  final void putFirst(Budget budget, T item) {
    makeRoom(budget, size + 1);
    head = slot(-1);
    items[head] = item;
    size++;
    version++;
  }

  final void putLast(Budget budget, T item) {
    makeRoom(budget, size + 1);
    items[slot(size++)] = item;
    version++;
  }

  public T take() {
    T item = Peek();
    items[head] = null;
    head = slot(1);
    size--;
    version++;
    return item;
  }

  final boolean tryTake(Ref<T> result) {
    return Items.give(size == 0 ? Items.MISSING : take(), itemType(), result);
  }

  public int get_Count() {
    return size;
  }

  public int get_Capacity() {
    return items.length;
  }

  public int EnsureCapacity(Budget budget, int capacity) {
    makeRoom(budget, Require.notNegative(capacity, "capacity"));
    return items.length;
  }

  /** Keeps the room, which was paid for and which no script can miss. */
  public void TrimExcess() {}

  public void TrimExcess(int capacity) {
    Require.position(size, capacity, "capacity");
  }

  public T Peek() {
    if (size == 0) {
      throw new CbInvalidOperationException(kind() + " empty.");
    }
    return Items.cast(items[head]);
  }

  @Signature("bool TryPeek(out T result)")
  public boolean tryPeek(Ref<T> result) {
    return Items.give(size == 0 ? Items.MISSING : items[head], itemType(), result);
  }

  public void Clear(Budget budget) {
    Costs.scan(budget, size);
    while (size > 0) {
      take();
    }
    version++;
  }

  public boolean Contains(Budget budget, T item) {
    return Items.indexOf(budget, itemType(), this, item) >= 0;
  }

  @Signature("T[] ToArray()")
  public Object toTypedArray(Budget budget) {
    return Items.toArray(budget, itemType(), this, size);
  }

  @Signature("void CopyTo(T[] array, int arrayIndex)")
  public void copyItems(Budget budget, @Nullable Object array, int arrayIndex) {
    Items.copy(budget, this, size, array, arrayIndex);
  }

  private void makeRoom(Budget budget, int needed) {
    if (needed > items.length) {
      long capacity = Math.max(FIRST_CAPACITY, Long.highestOneBit(2L * needed - 1));
      Costs.slots(budget, capacity - items.length);
      if (capacity > MAX_CAPACITY) {
        throw new CbOutOfMemoryException();
      }
      @Nullable Object[] larger = new Object[(int) capacity];
      for (int i = 0; i < size; i++) {
        larger[i] = items[slot(i)];
      }
      items = larger;
      head = 0;
    }
  }

  /** The capacity is a power of two. */
  private int slot(int index) {
    return (head + index) & (items.length - 1);
  }

  @Override
  public final RuntimeType libraryType() {
    return type;
  }

  @Override
  public final int size() {
    return size;
  }

  @Override
  public String toString() {
    return runtimeType().toString();
  }

  /** A place in a ring. */
  public abstract static class RingCursor<T extends @Nullable Object> extends SlotCursor<T> {
    private final Ring<T> ring;

    RingCursor(Ring<T> ring) {
      super(ring.version);
      this.ring = ring;
    }

    @Override
    final RuntimeType itemType() {
      return ring.itemType();
    }

    @Override
    public final RuntimeType runtimeType() {
      return RuntimeType.of(getClass(), itemType());
    }

    @Override
    final int version() {
      return ring.version;
    }

    @Override
    final int seek(int from) {
      return from < ring.size ? from : -1;
    }

    @Override
    final @Nullable Object item(int index) {
      return ring.items[ring.slot(index)];
    }
  }
}
