package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.ArgumentException}. */
public class CbArgumentException extends CbSystemException {
  private static final long serialVersionUID = 1;

  private final @Nullable String paramName;

  public CbArgumentException() {
    this("Value does not fall within the expected range.");
  }

  public CbArgumentException(@Nullable String message) {
    this(message, null, null);
  }

  public CbArgumentException(@Nullable String message, @Nullable CbException innerException) {
    this(message, null, innerException);
  }

  public CbArgumentException(@Nullable String message, @Nullable String paramName) {
    this(message, paramName, null);
  }

  public CbArgumentException(
      @Nullable String message, @Nullable String paramName, @Nullable CbException innerException) {
    super(message, innerException);
    this.paramName = paramName;
  }

  public @Nullable String get_ParamName() {
    return paramName;
  }

  @Override
  public @Nullable String get_Message() {
    String message = super.get_Message();
    return paramName == null || paramName.isEmpty()
        ? message
        : ExceptionCosts.join(message, " (Parameter '", paramName, "')");
  }
}
