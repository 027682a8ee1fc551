package org.cblang.internal.problem;

import java.util.Map;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.diagnostic.Fix;
import org.cblang.diagnostic.Severity;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Turns problems into diagnostics, in a dialect's own words where it has them. */
public final class Reporter {
  /** A source can have one huge name or constant quoted by any number of errors. */
  private static final int MAX_QUOTED_CHARS = 2000;

  private final Map<String, String> messages;
  private final DiagnosticSink sink;

  /** {@code messages} holds templates, by code, that replace the catalogue's. */
  public Reporter(Map<String, String> messages, DiagnosticSink sink) {
    this.messages = messages;
    this.sink = sink;
  }

  public void report(Problem problem, Span span, Object... arguments) {
    reportWithHint(problem, span, null, arguments);
  }

  public void reportWithHint(
      Problem problem, Span span, @Nullable String hint, Object... arguments) {
    reportWithFix(problem, span, hint, null, arguments);
  }

  public void reportWithFix(
      Problem problem, Span span, @Nullable String hint, @Nullable Fix fix, Object... arguments) {
    String message = fill(messages.getOrDefault(problem.code(), problem.template()), arguments);
    Diagnostic diagnostic =
        problem.severity() == Severity.ERROR
            ? Diagnostic.error(problem.code(), span, message)
            : Diagnostic.warning(problem.code(), span, message);
    diagnostic = hint == null ? diagnostic : diagnostic.withHint(cut(hint));
    sink.report(fix == null ? diagnostic : diagnostic.withFix(fix));
  }

  /**
   * Not MessageFormat: messages are full of quotes and braces, and must not depend on the locale.
   */
  public static String fill(String template, Object[] arguments) {
    StringBuilder message = new StringBuilder();
    int at = 0;
    while (at < template.length()) {
      boolean braces = template.charAt(at) == '{' && template.startsWith("}", at + 2);
      int index = braces ? template.charAt(at + 1) - '0' : -1;
      if (index >= 0 && index < arguments.length) {
        message.append(cut(String.valueOf(arguments[index])));
        at += 3;
      } else {
        message.append(template.charAt(at++));
      }
    }
    return message.toString();
  }

  private static String cut(String text) {
    return text.length() <= MAX_QUOTED_CHARS ? text : text.substring(0, MAX_QUOTED_CHARS) + "...";
  }
}
