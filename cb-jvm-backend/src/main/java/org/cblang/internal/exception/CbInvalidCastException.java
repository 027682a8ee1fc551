package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.InvalidCastException}. */
public class CbInvalidCastException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbInvalidCastException() {
    super("Specified cast is not valid.");
  }

  public CbInvalidCastException(@Nullable String message) {
    super(message);
  }

  public CbInvalidCastException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
