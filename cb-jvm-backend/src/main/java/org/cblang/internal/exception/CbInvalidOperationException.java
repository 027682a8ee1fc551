package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.InvalidOperationException}. */
public class CbInvalidOperationException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbInvalidOperationException() {
    super("Operation is not valid due to the current state of the object.");
  }

  public CbInvalidOperationException(@Nullable String message) {
    super(message);
  }

  public CbInvalidOperationException(
      @Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
