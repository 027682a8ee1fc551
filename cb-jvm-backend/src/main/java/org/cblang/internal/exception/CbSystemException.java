package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.SystemException}. */
public class CbSystemException extends CbException {
  private static final long serialVersionUID = 1;

  public CbSystemException() {
    super("System error.");
  }

  public CbSystemException(@Nullable String message) {
    super(message);
  }

  public CbSystemException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
