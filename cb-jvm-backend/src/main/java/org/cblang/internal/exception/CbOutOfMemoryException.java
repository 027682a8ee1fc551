package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.OutOfMemoryException}. */
public class CbOutOfMemoryException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbOutOfMemoryException() {
    super("Insufficient memory to continue the execution of the program.");
  }

  public CbOutOfMemoryException(@Nullable String message) {
    super(message);
  }

  public CbOutOfMemoryException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
