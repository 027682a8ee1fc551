package org.cblang.internal.exception;

import org.jspecify.annotations.Nullable;

/** {@code System.Exception}: the root of everything that a script can throw or catch. */
public class CbException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A script can chain any number of exceptions, and no budget is at hand when one is printed. */
  private static final int MAX_INNER_EXCEPTIONS_SHOWN = 8;

  public CbException() {}

  public CbException(@Nullable String message) {
    super(message);
  }

  public CbException(@Nullable String message, @Nullable CbException innerException) {
    super(message, innerException);
  }

  CbException(Throwable cause) {
    super(cause.getMessage(), cause);
  }

  /** The virtual {@code Message} property. */
  public @Nullable String get_Message() {
    String message = super.getMessage();
    return message != null ? message : "Exception of type '" + typeName() + "' was thrown.";
  }

  public final @Nullable CbException get_InnerException() {
    return getCause() instanceof CbException inner ? inner : null;
  }

  public CbException GetBaseException() {
    CbException base = this;
    for (CbException inner = this; inner != null; inner = inner.get_InnerException()) {
      base = inner;
    }
    return base;
  }

  @Override
  public final @Nullable String getMessage() {
    return get_Message();
  }

  /** The full .NET name of this exception's class, such as {@code System.FormatException}. */
  public String typeName() {
    if (this instanceof HostException host) {
      return host.original().getClass().getName();
    }
    String name = getClass().getName();
    String simpleName = name.substring(name.lastIndexOf('.') + 1);
    if (!getClass().getPackageName().equals(CbException.class.getPackageName())) {
      return simpleName.replace('$', '+');
    }
    String namespace =
        this instanceof CbKeyNotFoundException ? "System.Collections.Generic." : "System.";
    return namespace + simpleName.substring("Cb".length());
  }

  /** .NET's text without its stack trace. */
  @Override
  @SuppressWarnings("OverrideThrowableToString") // Scripts print it, so it must be .NET's.
  public String toString() {
    StringBuilder text = new StringBuilder(heading());
    int shown = 0;
    for (CbException inner = get_InnerException();
        inner != null && shown < MAX_INNER_EXCEPTIONS_SHOWN;
        inner = inner.get_InnerException()) {
      text.append(" ---> ").append(inner.heading());
      shown++;
    }
    return text + "\n   --- End of inner exception stack trace ---".repeat(shown);
  }

  private String heading() {
    String message = get_Message();
    return message == null || message.isEmpty() ? typeName() : typeName() + ": " + message;
  }
}
