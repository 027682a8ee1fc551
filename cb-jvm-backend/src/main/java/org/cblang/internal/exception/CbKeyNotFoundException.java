package org.cblang.internal.exception;

import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.Collections.Generic.KeyNotFoundException}. */
@Signature("class System.Collections.Generic.KeyNotFoundException")
public class CbKeyNotFoundException extends CbSystemException {
  private static final long serialVersionUID = 1;

  public CbKeyNotFoundException() {
    super("The given key was not present in the dictionary.");
  }

  public CbKeyNotFoundException(@Nullable String message) {
    super(message);
  }

  public CbKeyNotFoundException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }

  @Override
  protected String namespace() {
    return "System.Collections.Generic";
  }
}
