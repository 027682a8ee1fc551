package org.cblang.internal.exception;

import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.Diagnostics.UnreachableException}. */
@Signature("class System.Diagnostics.UnreachableException")
public class CbUnreachableException extends CbException {
  private static final long serialVersionUID = 1;

  public CbUnreachableException() {
    super("The program ran code that was thought unreachable.");
  }

  public CbUnreachableException(@Nullable String message) {
    super(message);
  }

  public CbUnreachableException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }

  @Override
  protected String namespace() {
    return "System.Diagnostics";
  }
}
