package org.cblang.internal.exception;

import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.ComponentModel.InvalidEnumArgumentException}. */
@Signature("class System.ComponentModel.InvalidEnumArgumentException")
public class CbInvalidEnumArgumentException extends CbArgumentException {
  private static final long serialVersionUID = 1;

  public CbInvalidEnumArgumentException() {
    super("The value is not one of the enum.");
  }

  public CbInvalidEnumArgumentException(@Nullable String message) {
    super(message);
  }

  public CbInvalidEnumArgumentException(
      @Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }

  @Override
  protected String namespace() {
    return "System.ComponentModel";
  }
}
