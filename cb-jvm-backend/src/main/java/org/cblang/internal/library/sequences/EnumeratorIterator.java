package org.cblang.internal.library.sequences;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.cblang.internal.library.core.CbDisposable;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.faults.Faults;
import org.jspecify.annotations.Nullable;

/**
 * Lets Java iterate a .NET sequence. Java's loops dispose nothing, so this does when the items run
 * out or the sequence fails.
 */
public final class EnumeratorIterator<T extends @Nullable Object>
    implements Iterator<T>, CbDisposable {
  private final IEnumerable<T> source;
  private final Allowance limits;
  private @Nullable IEnumerator<T> enumerator;
  private @Nullable Object ahead = Items.MISSING;
  private boolean finished;

  /** The limits hold for each move that the host makes while no script runs. */
  public EnumeratorIterator(IEnumerable<T> source, Allowance limits) {
    this.source = source;
    this.limits = limits;
  }

  @Override
  public boolean hasNext() {
    if (ahead == Items.MISSING && !finished) {
      Budget running = Budget.current();
      Budget budget = running == Budget.NONE ? limits.enter() : running;
      long opened = budget.open();
      try {
        move(budget);
      } catch (RuntimeException | StackOverflowError thrown) {
        throw budget.closeAfter(thrown, opened);
      }
      budget.close(opened);
    }
    return ahead != Items.MISSING;
  }

  private void move(Budget budget) {
    if (enumerator == null) {
      enumerator = source.GetEnumerator(budget);
    }
    try {
      if (enumerator.MoveNext(budget)) {
        ahead = enumerator.get_Current(budget);
        return;
      }
    } catch (RuntimeException thrown) {
      Faults.requireHandleable(thrown);
      Dispose(budget);
      throw thrown;
    }
    Dispose(budget);
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    T item = Items.cast(ahead);
    ahead = Items.MISSING;
    return item;
  }

  @Override
  public void Dispose(Budget budget) {
    if (!finished) {
      finished = true;
      if (enumerator != null) {
        enumerator.Dispose(budget);
      }
    }
  }
}
