package org.cblang.internal.exception;

import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.IO.IOException}. */
@Signature("class System.IO.IOException")
public class CbIOException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbIOException() {
    super("An input or output failed.");
  }

  public CbIOException(@Nullable String message) {
    super(message);
  }

  public CbIOException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }

  @Override
  protected String namespace() {
    return "System.IO";
  }
}
