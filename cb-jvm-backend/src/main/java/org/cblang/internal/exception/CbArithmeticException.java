package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.ArithmeticException}. */
public class CbArithmeticException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbArithmeticException() {
    super("Overflow or underflow in the arithmetic operation.");
  }

  public CbArithmeticException(@Nullable String message) {
    super(message);
  }

  public CbArithmeticException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
