package org.cblang.internal.library.collections;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code Queue<T>}. */
@Signature("class System.Collections.Generic.Queue<T> : IReadOnlyCollection<T>, ICollection")
public class CbQueue<T extends @Nullable Object> extends Ring<T> {
  public CbQueue(RuntimeType type) {
    super(type);
  }

  public CbQueue(Budget budget, RuntimeType type, int capacity) {
    this(type);
    EnsureCapacity(budget, capacity);
  }

  @Signature("new(IEnumerable<T> collection)")
  @Signature("new<TValue>(IEnumerable<TValue> collection) where TValue : struct, T")
  public CbQueue(Budget budget, RuntimeType type, Iterable<? extends T> collection) {
    this(type);
    putAll(budget, collection);
  }

  @Override
  @Signature("void Enqueue(T item)")
  public void put(Budget budget, T item) {
    putLast(budget, item);
  }

  public T Dequeue() {
    return take();
  }

  @Signature("bool TryDequeue(out T result)")
  public boolean tryDequeue(Ref<T> result) {
    return tryTake(result);
  }

  @Override
  String kind() {
    return "Queue";
  }
}
