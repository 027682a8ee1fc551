package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.ApplicationException}. */
public class CbApplicationException extends CbException {
  private static final long serialVersionUID = 1;

  public CbApplicationException() {
    super("Error in the application.");
  }

  public CbApplicationException(@Nullable String message) {
    super(message);
  }

  public CbApplicationException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
