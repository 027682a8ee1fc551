package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.OverflowException}. */
public class CbOverflowException extends CbArithmeticException {
  private static final long serialVersionUID = 1;

  public CbOverflowException() {
    super("Arithmetic operation resulted in an overflow.");
  }

  public CbOverflowException(@Nullable String message) {
    super(message);
  }

  public CbOverflowException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
