package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.ArrayTypeMismatchException}. */
public class CbArrayTypeMismatchException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbArrayTypeMismatchException() {
    super("Attempted to access an element as a type incompatible with the array.");
  }

  public CbArrayTypeMismatchException(@Nullable String message) {
    super(message);
  }

  public CbArrayTypeMismatchException(
      @Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
