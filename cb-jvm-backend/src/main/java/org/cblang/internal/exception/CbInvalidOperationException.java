package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.InvalidOperationException}. */
public class CbInvalidOperationException extends CbSystemException {
  private static final long serialVersionUID = 1;
  private static final String NO_VALUE = "Nullable object must have a value.";

  public CbInvalidOperationException() {
    super("Operation is not valid due to the current state of the object.");
  }

  public CbInvalidOperationException(@Nullable String message) {
    super(message);
  }

  public CbInvalidOperationException(
      @Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }

  /** Makes the exception for the value of a nullable that is null. */
  public static CbInvalidOperationException ofNull() {
    return new CbInvalidOperationException(NO_VALUE);
  }

  public static boolean isOfNull(CbException exception) {
    return exception instanceof CbInvalidOperationException
        && NO_VALUE.equals(exception.givenMessage());
  }
}
