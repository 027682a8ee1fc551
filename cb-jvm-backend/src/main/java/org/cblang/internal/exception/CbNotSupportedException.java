package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.NotSupportedException}. */
public class CbNotSupportedException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbNotSupportedException() {
    super("Specified method is not supported.");
  }

  public CbNotSupportedException(@Nullable String message) {
    super(message);
  }

  public CbNotSupportedException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
