package org.cblang.internal.library.collections;

import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code Stack<T>}. */
@Signature("class System.Collections.Generic.Stack<T> : IReadOnlyCollection<T>, ICollection")
public class CbStack<T extends @Nullable Object> extends Ring<T> {
  public CbStack(RuntimeType type) {
    super(type);
  }

  public CbStack(Budget budget, RuntimeType type, int capacity) {
    this(type);
    EnsureCapacity(budget, capacity);
  }

  @Signature("new(IEnumerable<T> collection)")
  @Signature("new<TValue>(IEnumerable<TValue> collection) where TValue : struct, T")
  public CbStack(Budget budget, RuntimeType type, Iterable<? extends T> collection) {
    this(type);
    putAll(budget, collection);
  }

  @Override
  @Signature("void Push(T item)")
  public void put(Budget budget, T item) {
    putFirst(budget, item);
  }

  public T Pop() {
    return take();
  }

  @Signature("bool TryPop(out T result)")
  public boolean tryPop(Ref<T> result) {
    return tryTake(result);
  }

  @Override
  String kind() {
    return "Stack";
  }

  @Override
  @Signature("Stack<T>.Enumerator GetEnumerator()")
  public IEnumerator<T> GetEnumerator(Budget budget) {
    return iterator();
  }

  @Override
  public final SlotCursor<T> iterator() {
    return new Enumerator<>(this);
  }

  /** A place in a stack. */
  @Signature("struct System.Collections.Generic.Stack<T>+Enumerator : IEnumerator<T>")
  public static final class Enumerator<T extends @Nullable Object> extends Ring.RingCursor<T> {
    private Enumerator(CbStack<T> stack) {
      super(stack);
    }

    public static Enumerator<?> defaultValue(RuntimeType type) {
      return new Enumerator<>(new CbStack<>(RuntimeType.of(CbStack.class, type.argument(0))));
    }
  }
}
