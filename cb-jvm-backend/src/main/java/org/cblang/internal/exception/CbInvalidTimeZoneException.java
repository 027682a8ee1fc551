package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.InvalidTimeZoneException}. */
public class CbInvalidTimeZoneException extends CbException {
  private static final long serialVersionUID = 1;

  public CbInvalidTimeZoneException() {
    super("The time zone is not valid.");
  }

  public CbInvalidTimeZoneException(@Nullable String message) {
    super(message);
  }

  public CbInvalidTimeZoneException(
      @Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
