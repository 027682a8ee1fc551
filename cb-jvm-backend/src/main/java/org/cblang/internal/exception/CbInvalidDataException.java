package org.cblang.internal.exception;

import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.IO.InvalidDataException}. */
@Signature("class System.IO.InvalidDataException")
public class CbInvalidDataException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbInvalidDataException() {
    super("The data is not valid.");
  }

  public CbInvalidDataException(@Nullable String message) {
    super(message);
  }

  public CbInvalidDataException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }

  @Override
  protected String namespace() {
    return "System.IO";
  }
}
