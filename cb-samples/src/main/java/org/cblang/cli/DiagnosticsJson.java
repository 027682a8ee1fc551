package org.cblang.cli;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.source.Span;

/** Diagnostics as a JSON array, one object to a line, in ASCII. */
final class DiagnosticsJson {
  private DiagnosticsJson() {}

  static String of(List<Diagnostic> diagnostics) {
    return diagnostics.isEmpty()
        ? "[]\n"
        : diagnostics.stream().map(DiagnosticsJson::object).collect(joining(",\n", "[\n", "\n]\n"));
  }

  private static String object(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    List<String> members =
        List.of(
            "\"file\": " + quote(span.source().name()),
            "\"line\": " + span.line(),
            "\"column\": " + span.column(),
            "\"endLine\": " + span.source().lineOf(span.end()),
            "\"endColumn\": " + span.source().columnOf(span.end()),
            "\"severity\": " + quote(diagnostic.severity().name().toLowerCase(Locale.ROOT)),
            "\"code\": " + quote(diagnostic.code()),
            "\"message\": " + quote(diagnostic.message()),
            "\"hint\": " + diagnostic.hint().map(DiagnosticsJson::quote).orElse("null"));
    return "  {" + String.join(", ", members) + "}";
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
