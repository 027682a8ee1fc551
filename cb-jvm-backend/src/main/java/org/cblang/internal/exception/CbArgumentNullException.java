package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.ArgumentNullException}. */
public class CbArgumentNullException extends CbArgumentException {
  private static final long serialVersionUID = 1;

  private static final String MESSAGE = "Value cannot be null.";

  public CbArgumentNullException() {
    super(MESSAGE);
  }

  /** As in .NET, a single string names the parameter; it is not the message. */
  public CbArgumentNullException(@Nullable String paramName) {
    super(MESSAGE, paramName);
  }

  public CbArgumentNullException(@Nullable String paramName, @Nullable String message) {
    super(message, paramName);
  }

  public CbArgumentNullException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
