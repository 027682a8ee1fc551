package org.cblang.internal.library.collections;

import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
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

  @Override
  @Signature("Queue<T>.Enumerator GetEnumerator()")
  public IEnumerator<T> GetEnumerator(Budget budget) {
    return iterator();
  }

  @Override
  public final SlotCursor<T> iterator() {
    return new Enumerator<>(this);
  }

  /** A place in a queue. */
  @Signature("struct System.Collections.Generic.Queue<T>+Enumerator : IEnumerator<T>")
  public static final class Enumerator<T extends @Nullable Object> extends Ring.RingCursor<T> {
    private Enumerator(CbQueue<T> queue) {
      super(queue);
    }

    public static Enumerator<?> defaultValue(RuntimeType type) {
      return new Enumerator<>(new CbQueue<>(RuntimeType.of(CbQueue.class, type.argument(0))));
    }
  }
}
