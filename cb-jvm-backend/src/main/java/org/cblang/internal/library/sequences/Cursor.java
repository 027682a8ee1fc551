package org.cblang.internal.library.sequences;

import org.cblang.internal.exception.CbNotSupportedException;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The base of the library's enumerators. */
public abstract class Cursor<T extends @Nullable Object> implements IEnumerator<T> {
  /** The item that the last move reached, boxed. */
  public @Nullable Object current;

  protected Cursor() {}

  @Override
  public final T get_Current(Budget budget) {
    return Items.cast(current);
  }

  @Override
  public void Reset(Budget budget) {
    throw new CbNotSupportedException();
  }

  /** Moves to an item. */
  protected final boolean give(@Nullable Object item) {
    current = item;
    return true;
  }
}
