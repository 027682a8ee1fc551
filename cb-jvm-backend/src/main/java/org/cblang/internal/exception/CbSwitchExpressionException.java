package org.cblang.internal.exception;

import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.Runtime.CompilerServices.SwitchExpressionException}. */
@Signature("class System.Runtime.CompilerServices.SwitchExpressionException")
public class CbSwitchExpressionException extends CbInvalidOperationException {
  private static final long serialVersionUID = 1;

  public CbSwitchExpressionException() {
    super("No arm of the switch expression matches its value.");
  }

  public CbSwitchExpressionException(@Nullable String message) {
    super(message);
  }

  public CbSwitchExpressionException(
      @Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }

  @Override
  protected String namespace() {
    return "System.Runtime.CompilerServices";
  }
}
