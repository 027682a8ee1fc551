package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.StackOverflowException}. */
public final class CbStackOverflowException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbStackOverflowException() {
    super("Operation caused a stack overflow.");
  }

  public CbStackOverflowException(@Nullable String message) {
    super(message);
  }

  public CbStackOverflowException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
