package org.cblang.internal.runtime.types;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbOutOfMemoryException;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * A delegate. Its variables have the subclass for its number of parameters, whatever its C# type.
 * Arguments and results are boxed, and {@code void} gives null.
 */
@Signature("abstract class System.Delegate")
public abstract class CbDelegate implements Reified {
  private static final int BYTES_PER_ENTRY = 8;

  private final RuntimeType type;

  protected CbDelegate(RuntimeType type) {
    this.type = type;
  }

  @Override
  public final RuntimeType runtimeType() {
    return type;
  }

  /** Invokes this delegate with arguments whose number is not known when compiling. */
  public abstract @Nullable Object invokeWith(Budget budget, @Nullable Object[] arguments);

  /** Returns the receiver. With {@link #method} it decides which delegates are equal. */
  protected @Nullable Object target() {
    return this;
  }

  /** Returns any value that is equal for all the delegates of one method. */
  protected Object method() {
    return getClass();
  }

  /**
   * Invokes a delegate for the host. A program's delegates override this, since the call then
   * passes the entry that starts the program's limits.
   */
  protected @Nullable Object enter(CbDelegate called, @Nullable Object[] arguments) {
    return called.invokeWith(Budget.current(), arguments);
  }

  /** Serves Java's functional interfaces. */
  protected final @Nullable Object invokeForHost(@Nullable Object... arguments) {
    return entries()[0].enter(this, arguments);
  }

  /** Makes a delegate of this one's Java class that calls several others. */
  protected abstract CbDelegate multicast(CbDelegate[] entries);

  /** Returns the invocation list, which must not be changed. */
  public CbDelegate[] entries() {
    return new CbDelegate[] {this};
  }

  /** Calls every entry in turn, and returns what the last one does. */
  protected final @Nullable Object invokeEntries(Budget budget, @Nullable Object... arguments) {
    Object result = null;
    for (CbDelegate entry : entries()) {
      budget.steps(1);
      result = entry.invokeWith(budget, arguments);
    }
    return result;
  }

  /** Does {@code first + second}. */
  public static @Nullable CbDelegate combine(
      Budget budget, @Nullable CbDelegate first, @Nullable CbDelegate second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    first.requireSameType(second);
    CbDelegate[] head = first.entries();
    CbDelegate[] tail = second.entries();
    CbDelegate[] all = newEntries(budget, (long) head.length + tail.length);
    System.arraycopy(head, 0, all, 0, head.length);
    System.arraycopy(tail, 0, all, head.length, tail.length);
    return first.multicast(all);
  }

  /** Does {@code source - value}, which removes the last run of equal entries. */
  public static @Nullable CbDelegate remove(
      Budget budget, @Nullable CbDelegate source, @Nullable CbDelegate value) {
    if (source == null || value == null) {
      return source;
    }
    source.requireSameType(value);
    CbDelegate[] all = source.entries();
    CbDelegate[] run = value.entries();
    for (int start = all.length - run.length; start >= 0; start--) {
      if (hasRun(budget, all, start, run)) {
        CbDelegate[] rest = newEntries(budget, all.length - run.length);
        System.arraycopy(all, 0, rest, 0, start);
        System.arraycopy(all, start + run.length, rest, start, rest.length - start);
        return rest.length == 0 ? null : rest.length == 1 ? rest[0] : source.multicast(rest);
      }
    }
    return source;
  }

  /** Does {@code left == right}. */
  public static boolean equal(
      Budget budget, @Nullable CbDelegate left, @Nullable CbDelegate right) {
    if (left == null || right == null) {
      return left == null && right == null;
    }
    return left.type.equals(right.type)
        && left.entries().length == right.entries().length
        && hasRun(budget, left.entries(), 0, right.entries());
  }

  private static boolean hasRun(Budget budget, CbDelegate[] all, int start, CbDelegate[] run) {
    for (int i = 0; i < run.length; i++) {
      budget.steps(1);
      CbDelegate entry = all[start + i];
      if (entry.target() != run[i].target() || !entry.method().equals(run[i].method())) {
        return false;
      }
    }
    return true;
  }

  private static CbDelegate[] newEntries(Budget budget, long count) {
    budget.allocate(BYTES_PER_ENTRY * (count + BYTES_PER_ENTRY));
    if (count > Integer.MAX_VALUE) {
      throw new CbOutOfMemoryException();
    }
    return new CbDelegate[(int) count];
  }

  private void requireSameType(CbDelegate other) {
    if (!type.equals(other.type)) {
      throw new CbArgumentException("Delegates must be of the same type.");
    }
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof CbDelegate that && equal(Budget.current(), this, that);
  }

  @Override
  public final int hashCode() {
    CbDelegate first = entries()[0];
    return 31 * first.method().hashCode() + System.identityHashCode(first.target());
  }

  @Override
  public final String toString() {
    return type.toString();
  }
}
