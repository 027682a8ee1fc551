package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.UnauthorizedAccessException}. */
public class CbUnauthorizedAccessException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbUnauthorizedAccessException() {
    super("Attempted to perform an unauthorized operation.");
  }

  public CbUnauthorizedAccessException(@Nullable String message) {
    super(message);
  }

  public CbUnauthorizedAccessException(
      @Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
