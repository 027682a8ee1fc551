package org.cblang.internal.library.collections;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Reified;
import org.cblang.internal.runtime.TypeArguments;
import org.jspecify.annotations.Nullable;

/** {@code Stack<T>}. */
public final class CbGenericStack<T extends @Nullable Object> extends StackOrQueue<T>
    implements Reified {
  public CbGenericStack(TypeArguments typeArguments) {
    this(typeArguments, 0);
  }

  public CbGenericStack(TypeArguments typeArguments, int capacity) {
    super(Kind.Stack, typeArguments, capacity);
  }

  public CbGenericStack(Budget budget, TypeArguments typeArguments, Iterable<? extends T> source) {
    super(budget, Kind.Stack, typeArguments, source);
  }

  public <ArrayOfT> CbGenericStack(Budget budget, TypeArguments typeArguments, ArrayOfT source) {
    super(budget, Kind.Stack, typeArguments, source);
  }

  public void Push(Budget budget, T item) {
    put(budget, item);
  }

  public T Pop() {
    return take();
  }
}
