package org.cblang.internal.library.collections;

import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** {@code System.Collections.Queue}. */
public final class CbQueue extends StackOrQueue<@Nullable Object> {
  public CbQueue() {
    this(0);
  }

  public CbQueue(int capacity) {
    super(Kind.Queue, Sequences.OF_OBJECTS, capacity);
  }

  public CbQueue(Budget budget, Object collection) {
    super(budget, Kind.Queue, Sequences.OF_OBJECTS, collection);
  }

  public void Enqueue(Budget budget, @Nullable Object item) {
    put(budget, item);
  }

  public @Nullable Object Dequeue() {
    return take();
  }
}
