package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.ArgumentOutOfRangeException}. */
public class CbArgumentOutOfRangeException extends CbArgumentException {
  private static final long serialVersionUID = 1;

  private static final String MESSAGE = "Specified argument was out of the range of valid values.";

  public CbArgumentOutOfRangeException() {
    super(MESSAGE);
  }

  /** As in .NET, a single string names the parameter; it is not the message. */
  public CbArgumentOutOfRangeException(@Nullable String paramName) {
    super(MESSAGE, paramName);
  }

  public CbArgumentOutOfRangeException(@Nullable String paramName, @Nullable String message) {
    super(message, paramName);
  }

  public CbArgumentOutOfRangeException(
      @Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
