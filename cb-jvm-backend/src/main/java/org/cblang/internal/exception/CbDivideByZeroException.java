package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.DivideByZeroException}. */
public class CbDivideByZeroException extends CbArithmeticException {
  private static final long serialVersionUID = 1;

  public CbDivideByZeroException() {
    super("Attempted to divide by zero.");
  }

  public CbDivideByZeroException(@Nullable String message) {
    super(message);
  }

  public CbDivideByZeroException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
