package org.cblang.diagnostic;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Shows diagnostics to people. Immutable and thread-safe.
 *
 * <pre>
 * rule.cbx:3:12: error CB3001: the name 'totl' does not exist here
 *   3 |     return totl;
 *     |            ^~~~
 *   hint: did you mean 'total'?
 * </pre>
 *
 * <p>Lines are separated by LF, and the last has no line end. A very long source line is cut to the
 * part around the place. The layout may improve between releases, so programs should read {@link
 * Diagnostic} instead.
 */
public final class DiagnosticRenderer {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String CYAN = "36";

  private final boolean colored;

  private DiagnosticRenderer(boolean colored) {
    this.colored = colored;
  }

  /** Returns a renderer of plain text. */
  public static DiagnosticRenderer plain() {
    return new DiagnosticRenderer(false);
  }

  /** Returns a renderer that colours its text with ANSI escapes, for a terminal. */
  public static DiagnosticRenderer colored() {
    return new DiagnosticRenderer(true);
  }

  /** Renders each diagnostic in turn, in the order given. */
  public String render(List<Diagnostic> diagnostics) {
    StringJoiner all = new StringJoiner("\n");
    for (Diagnostic diagnostic : diagnostics) {
      all.add(render(diagnostic));
    }
    return all.toString();
  }

  /** Renders the place, the message, the source line with a caret, and any hint. */
  public String render(Diagnostic diagnostic) {
    String color = diagnostic.severity() == Severity.ERROR ? RED : YELLOW;
    String label = diagnostic.severity().name().toLowerCase(Locale.ROOT) + " " + diagnostic.code();
    String number = "  " + diagnostic.span().line();
    Excerpt excerpt = Excerpt.of(diagnostic.span());

    StringJoiner lines = new StringJoiner("\n");
    lines.add(
        paint(BOLD, Excerpt.printable(diagnostic.span() + ":"))
            + (" " + paint(color, label + ":"))
            + (" " + Excerpt.printable(diagnostic.message())));
    lines.add((paint(CYAN, number + " |") + " " + excerpt.line()).stripTrailing());
    lines.add(
        paint(CYAN, " ".repeat(number.length()) + " |")
            + " ".repeat(excerpt.indent() + 1)
            + paint(color, "^" + "~".repeat(excerpt.width() - 1)));
    if (diagnostic.hint().isPresent()) {
      lines.add("  " + paint(CYAN, "hint:") + " " + Excerpt.printable(diagnostic.hint().get()));
    }
    return lines.toString();
  }

  private String paint(String style, String text) {
    return colored ? "\033[" + style + "m" + text + "\033[0m" : text;
  }
}
