package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.NotImplementedException}. */
public class CbNotImplementedException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbNotImplementedException() {
    super("The method or operation is not implemented.");
  }

  public CbNotImplementedException(@Nullable String message) {
    super(message);
  }

  public CbNotImplementedException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
