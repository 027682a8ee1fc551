package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.NullReferenceException}. */
public class CbNullReferenceException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbNullReferenceException() {
    super("Object reference not set to an instance of an object.");
  }

  public CbNullReferenceException(@Nullable String message) {
    super(message);
  }

  public CbNullReferenceException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
