package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.IndexOutOfRangeException}. */
public final class CbIndexOutOfRangeException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbIndexOutOfRangeException() {
    super("Index was outside the bounds of the array.");
  }

  public CbIndexOutOfRangeException(@Nullable String message) {
    super(message);
  }

  public CbIndexOutOfRangeException(
      @Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
