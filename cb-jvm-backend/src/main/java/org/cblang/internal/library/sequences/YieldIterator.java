package org.cblang.internal.library.sequences;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.Reified;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * A lazy sequence that is also its own enumerator: the state machine of a method with {@code
 * yield}, or a query. The sequence itself is never started. Each enumeration runs on a copy of it,
 * so its fields always begin as they were made.
 */
public abstract class YieldIterator<T extends @Nullable Object> extends Cursor<T>
    implements IEnumerable<T>, Reified, Cloneable {
  private static final int COPY_BYTES = 32;

  /** How many of a script's variables it holds, each of which a copy is charged for. */
  public int variables;

  private final RuntimeType element;

  protected YieldIterator(RuntimeType element) {
    this.element = element;
    current = element.defaultValue();
  }

  @Override
  public abstract boolean MoveNext(Budget budget);

  @Override
  public abstract void Dispose(Budget budget);

  public final RuntimeType element() {
    return element;
  }

  @Override
  @SuppressWarnings("unchecked") // A clone has the class of its original.
  public IEnumerator<T> GetEnumerator(Budget budget) {
    budget.allocate(COPY_BYTES + (long) Long.BYTES * variables);
    try {
      return (IEnumerator<T>) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public RuntimeType runtimeType() {
    return RuntimeType.of(YieldIterator.class, element);
  }

  /** Never enumerates, so that a host can log an endless sequence. */
  @Override
  public String toString() {
    return RuntimeType.of(IEnumerable.class, element).toString();
  }
}
