package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.TypeInitializationException}. */
public final class CbTypeInitializationException extends CbSystemException {
  private static final long serialVersionUID = 1;

  private final String fullTypeName;

  public CbTypeInitializationException(
      @Nullable String fullTypeName, @Nullable CbException innerException) {
    super(
        ExceptionCosts.join("The type initializer for '", fullTypeName, "' threw an exception."),
        innerException);
    this.fullTypeName = fullTypeName == null ? "" : fullTypeName;
  }

  public String get_TypeName() {
    return fullTypeName;
  }
}
