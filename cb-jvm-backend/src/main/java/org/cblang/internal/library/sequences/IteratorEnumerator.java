package org.cblang.internal.library.sequences;

import java.util.Iterator;
import org.cblang.internal.library.core.CbDisposable;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** Enumerates what Java can iterate. */
public final class IteratorEnumerator<T extends @Nullable Object> extends Cursor<T> {
  private final Iterable<T> source;
  private Iterator<T> iterator;

  public IteratorEnumerator(Iterable<T> source, RuntimeType element) {
    this.source = source;
    iterator = source.iterator();
    current = element.defaultValue();
  }

  @Override
  public boolean MoveNext(Budget budget) {
    // The iterator may be a host's, and slow.
    budget.hostCall();
    return iterator.hasNext() && give(iterator.next());
  }

  @Override
  public void Reset(Budget budget) {
    iterator = source.iterator();
  }

  @Override
  public void Dispose(Budget budget) {
    if (iterator instanceof CbDisposable disposable) {
      disposable.Dispose(budget);
    }
  }
}
