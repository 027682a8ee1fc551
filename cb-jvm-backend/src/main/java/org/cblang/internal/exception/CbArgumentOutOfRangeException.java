package org.cblang.internal.exception;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code System.ArgumentOutOfRangeException}. */
public class CbArgumentOutOfRangeException extends CbArgumentException {
  private static final long serialVersionUID = 1;

  private static final String MESSAGE = "Specified argument was out of the range of valid values.";

  private transient @Nullable Object actualValue;

  public CbArgumentOutOfRangeException() {
    super(MESSAGE);
  }

  /** As in .NET, a single string names the parameter; it is not the message. */
  public CbArgumentOutOfRangeException(@Nullable String paramName) {
    super(MESSAGE, paramName);
  }

  public CbArgumentOutOfRangeException(@Nullable String paramName, @Nullable String message) {
    super(message, paramName);
  }

  public CbArgumentOutOfRangeException(
      @Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }

  public CbArgumentOutOfRangeException(
      @Nullable String paramName, @Nullable Object actualValue, @Nullable String message) {
    super(message, paramName);
    this.actualValue = actualValue;
  }

  public @Nullable Object get_ActualValue() {
    return actualValue;
  }

  @Override
  public @Nullable String get_Message() {
    return actualValue == null
        ? super.get_Message()
        : ExceptionCosts.join(super.get_Message(), "\nActual value was ", textOf(actualValue), ".");
  }

  /** This package is below the one that prints as .NET does, so it only keeps Java's forms out. */
  private static String textOf(Object value) {
    if (value instanceof Iterable<?> || value instanceof Map<?, ?> || value.getClass().isArray()) {
      return "a collection";
    }
    if (value instanceof Boolean truth) {
      return truth ? "True" : "False";
    }
    String text = String.valueOf(value.toString());
    boolean isReal = value instanceof Double || value instanceof Float;
    return (isReal && Double.isFinite(((Number) value).doubleValue()))
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text;
  }
}
