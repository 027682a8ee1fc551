package org.cblang.diagnostic;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** An error or warning about a place in a source. Immutable, thread-safe and compared by value. */
public final class Diagnostic {
  private final Severity severity;
  private final String code;
  private final Span span;
  private final String message;
  private final @Nullable String hint;
  private final @Nullable Fix fix;

  private Diagnostic(
      Severity severity,
      String code,
      Span span,
      String message,
      @Nullable String hint,
      @Nullable Fix fix) {
    this.severity = severity;
    this.code = Objects.requireNonNull(code);
    this.span = Objects.requireNonNull(span);
    this.message = Objects.requireNonNull(message);
    this.hint = hint;
    this.fix = fix;
  }

  /** Returns an error. Codes that start with {@code CB} belong to the stock phases. */
  public static Diagnostic error(String code, Span span, String message) {
    return new Diagnostic(Severity.ERROR, code, span, message, null, null);
  }

  /** Returns a warning. Codes that start with {@code CB} belong to the stock phases. */
  public static Diagnostic warning(String code, Span span, String message) {
    return new Diagnostic(Severity.WARNING, code, span, message, null, null);
  }

  /** Returns this diagnostic with advice on how to mend the program. */
  public Diagnostic withHint(String hint) {
    return new Diagnostic(severity, code, span, message, hint, fix);
  }

  /** Returns this diagnostic with the edits that mend the program. */
  public Diagnostic withFix(Fix fix) {
    return new Diagnostic(severity, code, span, message, hint, Objects.requireNonNull(fix));
  }

  /** Returns how much this matters. */
  public Severity severity() {
    return severity;
  }

  /** Returns the code, such as {@code CB3001}, which keeps its meaning across releases. */
  public String code() {
    return code;
  }

  /** Returns the place. */
  public Span span() {
    return span;
  }

  /** Returns what is wrong. The wording may improve between releases. */
  public String message() {
    return message;
  }

  /** Returns advice on how to mend the program, if there is any. */
  public Optional<String> hint() {
    return Optional.ofNullable(hint);
  }

  /** Returns the edits that mend the program, if it is evident what the author meant. */
  public Optional<Fix> fix() {
    return Optional.ofNullable(fix);
  }

  @Override
  public String toString() {
    return span
        + ": "
        + severity.name().toLowerCase(Locale.ROOT)
        + " "
        + code
        + ": "
        + message
        + (hint == null ? "" : " (" + hint + ")");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic that
        && severity == that.severity
        && code.equals(that.code)
        && span.equals(that.span)
        && message.equals(that.message)
        && Objects.equals(hint, that.hint)
        && Objects.equals(fix, that.fix);
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, span, message);
  }
}
