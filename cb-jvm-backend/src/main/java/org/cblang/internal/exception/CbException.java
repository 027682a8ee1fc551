package org.cblang.internal.exception;

import org.cblang.internal.runtime.names.ClassNames;
import org.jspecify.annotations.Nullable;

/** {@code System.Exception}: the root of everything that a script can throw or catch. */
public class CbException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A script can chain any number of exceptions, and a host may print one outside any budget. */
  private static final int MAX_INNER_EXCEPTIONS_SHOWN = 8;

  private static final int MAX_CHARS_SHOWN = 100_000;

  private final transient @Nullable CbException innerException;

  /** How many inner exceptions Java sees as causes, since it prints those by recursion. */
  private final int causes;

  private transient @Nullable Object data;

  // These two are reached through Details, since a script's class would inherit any method.
  transient @Nullable String detail;
  transient @Nullable Throwable jvmOriginal;

  public CbException() {
    this(null, null);
  }

  public CbException(@Nullable String message) {
    this(message, null);
  }

  public CbException(@Nullable String message, @Nullable CbException innerException) {
    super(message, canBeCause(innerException) ? innerException : null);
    this.innerException = innerException;
    causes = innerException != null && canBeCause(innerException) ? innerException.causes + 1 : 0;
  }

  CbException(Throwable cause) {
    super(cause.getMessage(), cause);
    innerException = cause instanceof CbException inner ? inner : null;
    causes = 1;
  }

  private static boolean canBeCause(@Nullable CbException inner) {
    return inner != null && inner.causes < MAX_INNER_EXCEPTIONS_SHOWN;
  }

  /** The virtual {@code Message} property. */
  public @Nullable String get_Message() {
    String message = givenMessage();
    return message != null
        ? message
        : ExceptionCosts.join("Exception of type '", typeName(), "' was thrown.");
  }

  public final @Nullable CbException get_InnerException() {
    return innerException;
  }

  public CbException GetBaseException() {
    return innermost();
  }

  /** Returns the dictionary behind {@code Data}; null until a script asks for it. */
  public final @Nullable Object data() {
    return data;
  }

  public final void setData(Object data) {
    this.data = data;
  }

  /** Returns the end of the chain of inner exceptions, without running any of a script's code. */
  public final CbException innermost() {
    CbException base = this;
    int length = 0;
    for (CbException inner = this; inner != null; inner = inner.innerException) {
      base = inner;
      length++;
    }
    ExceptionCosts.charge(length, 0);
    return base;
  }

  /** Returns the constructor's message, without running any of a script's code. */
  public final @Nullable String givenMessage() {
    return super.getMessage();
  }

  @Override
  public final @Nullable String getMessage() {
    String message = get_Message();
    return message == null ? null : cut(message, MAX_CHARS_SHOWN);
  }

  /** Shortens a script's text for a reader who may only want to log it. */
  public static String cut(String text, int maxChars) {
    if (text.length() <= maxChars) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(maxChars - 1)) ? maxChars - 1 : maxChars;
    return text.substring(0, end) + "... (" + text.length() + " characters)";
  }

  /** The full .NET name of this exception's class, such as {@code System.FormatException}. */
  public String typeName() {
    if (this instanceof HostException host) {
      return host.original().getClass().getName();
    }
    String name = getClass().getName();
    String simpleName = name.substring(name.lastIndexOf('.') + 1);
    return ClassNames.isScripts(getClass())
        ? ClassNames.scriptName(name)
        : namespace() + "." + simpleName.substring(simpleName.startsWith("Cb") ? "Cb".length() : 0);
  }

  /** Returns the namespace of the library's class, which must agree with its signature. */
  protected String namespace() {
    return "System";
  }

  /** .NET's text without its stack trace. */
  @Override
  @SuppressWarnings("OverrideThrowableToString") // Scripts print it, so it must be .NET's.
  public String toString() {
    String text = heading();
    int shown = 0;
    for (CbException inner = innerException;
        inner != null && shown < MAX_INNER_EXCEPTIONS_SHOWN;
        inner = inner.innerException) {
      text = ExceptionCosts.join(text, "\n ---> ", inner.heading());
      shown++;
    }
    return shown == 0
        ? text
        : ExceptionCosts.join(
            text, "\n   --- End of inner exception stack trace ---".repeat(shown));
  }

  private String heading() {
    String message = getMessage();
    return message == null || message.isEmpty()
        ? typeName()
        : ExceptionCosts.join(typeName(), ": ", message);
  }
}
