package org.cblang.internal.library.collections;

import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** {@code System.Collections.Stack}. */
public final class CbStack extends StackOrQueue<@Nullable Object> {
  public CbStack() {
    this(0);
  }

  public CbStack(int capacity) {
    super(Kind.Stack, Sequences.OF_OBJECTS, capacity);
  }

  public CbStack(Budget budget, Object collection) {
    super(budget, Kind.Stack, Sequences.OF_OBJECTS, collection);
  }

  public void Push(Budget budget, @Nullable Object item) {
    put(budget, item);
  }

  public @Nullable Object Pop() {
    return take();
  }
}
