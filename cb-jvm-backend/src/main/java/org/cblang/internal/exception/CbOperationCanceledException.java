package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.OperationCanceledException}. */
public class CbOperationCanceledException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbOperationCanceledException() {
    super("The operation was canceled.");
  }

  public CbOperationCanceledException(@Nullable String message) {
    super(message);
  }

  public CbOperationCanceledException(
      @Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
