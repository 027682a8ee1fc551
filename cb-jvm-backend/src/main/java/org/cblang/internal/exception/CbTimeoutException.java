package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.TimeoutException}. */
public class CbTimeoutException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbTimeoutException() {
    super("The operation has timed out.");
  }

  public CbTimeoutException(@Nullable String message) {
    super(message);
  }

  public CbTimeoutException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
