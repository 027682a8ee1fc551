package org.cblang.internal.problem;

import java.util.Map;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.Fix;
import org.cblang.diagnostic.Severity;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Where problems are reported. Each step of the compiler counts or filters them in its own way. */
public interface Reporter {
  /** A source can have one huge name or constant quoted by any number of errors. */
  int MAX_QUOTED_CHARS = 2000;

  void reportWithFix(
      Problem problem, Span span, @Nullable String hint, @Nullable Fix fix, Object... arguments);

  default void report(Problem problem, Span span, Object... arguments) {
    reportWithFix(problem, span, null, null, arguments);
  }

  default void reportWithHint(
      Problem problem, Span span, @Nullable String hint, Object... arguments) {
    reportWithFix(problem, span, hint, null, arguments);
  }

  /** Words a problem as the catalogue does, for a step that knows no dialect. */
  static Diagnostic diagnostic(Problem problem, Span span, Object... arguments) {
    return diagnostic(Map.of(), problem, span, null, null, arguments);
  }

  /** Words a problem. {@code messages} holds a dialect's own templates, by code. */
  static Diagnostic diagnostic(
      Map<String, String> messages,
      Problem problem,
      Span span,
      @Nullable String hint,
      @Nullable Fix fix,
      Object[] arguments) {
    String message = fill(messages.getOrDefault(problem.code(), problem.template()), arguments);
    Diagnostic diagnostic =
        problem.severity() == Severity.ERROR
            ? Diagnostic.error(problem.code(), span, message)
            : Diagnostic.warning(problem.code(), span, message);
    diagnostic = hint == null ? diagnostic : diagnostic.withHint(cut(hint));
    return fix == null ? diagnostic : diagnostic.withFix(fix);
  }

  /**
   * Not MessageFormat: messages are full of quotes and braces, and must not depend on the locale.
   */
  static String fill(String template, Object[] arguments) {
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
