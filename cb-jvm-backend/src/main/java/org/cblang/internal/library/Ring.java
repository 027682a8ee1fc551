package org.cblang.internal.library;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.exception.CbOutOfMemoryException;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The elements of a stack or a queue, next one out first. Unlike ArrayDeque, it holds nulls. */
final class Ring implements Iterable<@Nullable Object> {
  private final String kind;
  private @Nullable Object[] items = new Object[4];
  private int head;
  private int size;
  private int version;

  Ring(String kind) {
    this.kind = kind;
  }

  int size() {
    return size;
  }

  void addFirst(Budget budget, @Nullable Object item) {
    makeRoom(budget);
    head = slot(-1);
    items[head] = item;
    size++;
  }

  void addLast(Budget budget, @Nullable Object item) {
    makeRoom(budget);
    items[slot(size++)] = item;
  }

  @Nullable Object first() {
    if (size == 0) {
      throw new CbInvalidOperationException(kind + " empty.");
    }
    return items[head];
  }

  @Nullable Object removeFirst() {
    Object item = first();
    items[head] = null;
    head = slot(1);
    size--;
    version++;
    return item;
  }

  void clear(Budget budget) {
    Costs.scan(budget, size);
    while (size > 0) {
      removeFirst();
    }
  }

  boolean contains(Budget budget, @Nullable Object item) {
    for (Object element : this) {
      budget.steps(1);
      if (Values.equal(budget, element, item)) {
        return true;
      }
    }
    return false;
  }

  @Nullable Object[] toArray(Budget budget) {
    return copy(budget, size);
  }

  private @Nullable Object[] copy(Budget budget, int capacity) {
    Costs.slots(budget, capacity);
    @Nullable Object[] copy = new Object[capacity];
    for (int i = 0; i < size; i++) {
      copy[i] = items[slot(i)];
    }
    return copy;
  }

  private void makeRoom(Budget budget) {
    if (size == items.length) {
      if (size > Integer.MAX_VALUE / 2) {
        throw new CbOutOfMemoryException();
      }
      items = copy(budget, 2 * size);
      head = 0;
    }
    version++;
  }

  /** The capacity is a power of two. */
  private int slot(int index) {
    return (head + index) & (items.length - 1);
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return new Iterator<@Nullable Object>() {
      private final int expected = version;
      private int next;

      @Override
      public boolean hasNext() {
        Require.unchanged(version, expected);
        return next < size;
      }

      @Override
      public @Nullable Object next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return items[slot(next++)];
      }
    };
  }
}
