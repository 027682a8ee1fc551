package org.cblang.internal.library.sequences;

import org.cblang.internal.library.core.CbDisposable;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The library's {@code foreach}: reads a sequence at a step an item, and disposes it when closed.
 */
public final class Walk implements AutoCloseable {
  private final Budget budget;
  private final IEnumerator<?> enumerator;

  private Walk(Budget budget, IEnumerator<?> enumerator) {
    this.budget = budget;
    this.enumerator = enumerator;
  }

  /** Starts to read an argument, which has this name. */
  public static Walk over(Budget budget, @Nullable Object source, String name) {
    return new Walk(budget, open(budget, Require.notNull(source, name)));
  }

  /** Reads through {@code IEnumerable}, which may give other items than the generic interface. */
  public static Walk overUntyped(Budget budget, @Nullable Object source, String name) {
    return new Walk(budget, openUntyped(budget, Require.notNull(source, name)));
  }

  public static IEnumerator<?> open(Budget budget, Object source) {
    return Views.sequence(source).GetEnumerator(budget);
  }

  public static IEnumerator<?> openUntyped(Budget budget, Object source) {
    UntypedEnumerable sequence =
        source instanceof UntypedEnumerable own ? own : Views.sequence(source);
    UntypedEnumerator untyped = sequence.untypedEnumerator(budget);
    return new Cursor<@Nullable Object>() {
      @Override
      public boolean MoveNext(Budget budget) {
        return untyped.MoveNext(budget) && give(untyped.untypedCurrent(budget));
      }

      @Override
      public void Dispose(Budget budget) {
        if (untyped instanceof CbDisposable disposable) {
          disposable.Dispose(budget);
        }
      }
    };
  }

  public boolean next() {
    budget.step();
    return enumerator.MoveNext(budget);
  }

  public @Nullable Object item() {
    return enumerator.get_Current(budget);
  }

  /** A stopped script runs no more code, not even its {@code finally} blocks. */
  @Override
  public void close() {
    if (!budget.isStopped()) {
      enumerator.Dispose(budget);
    }
  }
}
