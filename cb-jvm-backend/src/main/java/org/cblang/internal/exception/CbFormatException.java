package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.FormatException}. */
public class CbFormatException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbFormatException() {
    super("One of the identified items was in an invalid format.");
  }

  public CbFormatException(@Nullable String message) {
    super(message);
  }

  public CbFormatException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
