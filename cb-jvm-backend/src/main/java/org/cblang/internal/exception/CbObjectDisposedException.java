package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.ObjectDisposedException}. */
public class CbObjectDisposedException extends CbInvalidOperationException {
  private static final long serialVersionUID = 1;

  private final String objectName;

  public CbObjectDisposedException(@Nullable String objectName) {
    this(objectName, "Cannot access a disposed object.");
  }

  public CbObjectDisposedException(@Nullable String objectName, @Nullable String message) {
    super(message);
    this.objectName = objectName == null ? "" : objectName;
  }

  public CbObjectDisposedException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
    objectName = "";
  }

  public final String get_ObjectName() {
    return objectName;
  }

  @Override
  public @Nullable String get_Message() {
    return objectName.isEmpty()
        ? super.get_Message()
        : ExceptionCosts.join(super.get_Message(), "\nObject name: '", objectName, "'.");
  }
}
