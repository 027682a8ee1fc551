package org.cblang.internal.library.collections;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.exception.CbOutOfMemoryException;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Reified;
import org.cblang.internal.runtime.TypeArguments;
import org.jspecify.annotations.Nullable;

/**
 * What stacks and queues share, generic or not: a ring of elements, next one out first. Unlike
 * ArrayDeque, it holds nulls.
 */
public abstract class StackOrQueue<T extends @Nullable Object> implements Iterable<T> {
  /** Where a new element goes is all that tells the two apart. */
  enum Kind {
    Stack,
    Queue
  }

  private final Kind kind;
  private final TypeArguments typeArguments;
  private @Nullable Object[] items = new Object[4];
  private int head;
  private int size;
  private int version;

  StackOrQueue(Kind kind, TypeArguments typeArguments, int capacity) {
    Require.notNegative(capacity, "capacity");
    this.kind = kind;
    this.typeArguments = typeArguments;
  }

  StackOrQueue(Budget budget, Kind kind, TypeArguments typeArguments, @Nullable Object source) {
    this(kind, typeArguments, 0);
    for (Object item : Sequences.elements(source)) {
      budget.steps(1);
      put(budget, item);
    }
  }

  public int get_Count() {
    return size;
  }

  final void put(Budget budget, @Nullable Object item) {
    makeRoom(budget);
    if (kind == Kind.Stack) {
      head = slot(-1);
      items[head] = item;
    } else {
      items[slot(size)] = item;
    }
    size++;
    version++;
  }

  public T Peek() {
    if (size == 0) {
      throw new CbInvalidOperationException(kind + " empty.");
    }
    return at(0);
  }

  final T take() {
    T item = Peek();
    items[head] = null;
    head = slot(1);
    size--;
    version++;
    return item;
  }

  public void Clear(Budget budget) {
    Costs.scan(budget, size);
    while (size > 0) {
      take();
    }
  }

  public boolean Contains(Budget budget, T item) {
    for (Object element : this) {
      budget.steps(1);
      if (Values.equal(budget, element, item)) {
        return true;
      }
    }
    return false;
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // The checker reads it as T[].
  public <ArrayOfT> ArrayOfT ToArray(Budget budget) {
    return Sequences.toArray(budget, typeArguments, this, size);
  }

  private void makeRoom(Budget budget) {
    if (size == items.length) {
      if (size > Integer.MAX_VALUE / 2) {
        throw new CbOutOfMemoryException();
      }
      Costs.slots(budget, 2L * size);
      @Nullable Object[] larger = new Object[2 * size];
      for (int i = 0; i < size; i++) {
        larger[i] = at(i);
      }
      items = larger;
      head = 0;
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Only values of T are stored below the size.
  private T at(int index) {
    return (T) items[slot(index)];
  }

  /** The capacity is a power of two. */
  private int slot(int index) {
    return (head + index) & (items.length - 1);
  }

  public TypeArguments typeArguments() {
    return typeArguments;
  }

  @Override
  public String toString() {
    return this instanceof Reified
        ? "System.Collections.Generic." + kind + "`1" + typeArguments
        : "System.Collections." + kind;
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<T>() {
      private final int expected = version;
      private int next;

      @Override
      public boolean hasNext() {
        Require.unchanged(version, expected);
        return next < size;
      }

      @Override
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return at(next++);
      }
    };
  }
}
