package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.TimeZoneNotFoundException}. */
public class CbTimeZoneNotFoundException extends CbException {
  private static final long serialVersionUID = 1;

  public CbTimeZoneNotFoundException() {
    super("The time zone was not found.");
  }

  public CbTimeZoneNotFoundException(@Nullable String message) {
    super(message);
  }

  public CbTimeZoneNotFoundException(
      @Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }
}
