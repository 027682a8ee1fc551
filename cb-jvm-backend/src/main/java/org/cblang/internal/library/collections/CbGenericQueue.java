package org.cblang.internal.library.collections;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Reified;
import org.cblang.internal.runtime.TypeArguments;
import org.jspecify.annotations.Nullable;

/** {@code Queue<T>}. */
public final class CbGenericQueue<T extends @Nullable Object> extends StackOrQueue<T>
    implements Reified {
  public CbGenericQueue(TypeArguments typeArguments) {
    this(typeArguments, 0);
  }

  public CbGenericQueue(TypeArguments typeArguments, int capacity) {
    super(Kind.Queue, typeArguments, capacity);
  }

  public CbGenericQueue(Budget budget, TypeArguments typeArguments, Iterable<? extends T> source) {
    super(budget, Kind.Queue, typeArguments, source);
  }

  public <ArrayOfT> CbGenericQueue(Budget budget, TypeArguments typeArguments, ArrayOfT source) {
    super(budget, Kind.Queue, typeArguments, source);
  }

  public void Enqueue(Budget budget, T item) {
    put(budget, item);
  }

  public T Dequeue() {
    return take();
  }
}
