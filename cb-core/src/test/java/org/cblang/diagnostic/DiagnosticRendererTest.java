package org.cblang.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import org.cblang.source.Source;
import org.cblang.source.Span;
import org.junit.jupiter.api.Test;

class DiagnosticRendererTest {
  private static Diagnostic at(String text, String word) {
    Source source = Source.of("a.cb", text);
    int start = source.text().lastIndexOf(word);
    return Diagnostic.error("X1", new Span(source, start, start + word.length()), "wrong");
  }

  private static String excerpt(String text, String word) {
    String rendered = DiagnosticRenderer.plain().render(at(text, word));
    return rendered.substring(rendered.indexOf('\n') + 1);
  }

  @Test
  void showsPlaceLineCaretAndHint() {
    assertThat(DiagnosticRenderer.plain().render(at("a\r\nb = totl;\r\n", "totl").withHint("mend")))
        .isEqualTo(
            """
            a.cb:2:5: error X1: wrong
              2 | b = totl;
                |     ^~~~
              hint: mend\
            """);
  }

  @Test
  void linesUpUnderTabsWideAndCombiningCharacters() {
    assertThat(excerpt("\ta\tx", "x")).isEqualTo("  1 |     a   x\n    |         ^");
    assertThat(excerpt("世😀e\u0301界", "界")).isEqualTo("  1 | 世😀e\u0301界\n    |      ^~");
  }

  @Test
  void underlinesOnlyTheFirstLine() {
    assertThat(excerpt("a {\n}", "{\n}")).isEqualTo("  1 | a {\n    |   ^");
  }

  @Test
  void pointsAtTheEndOfTheText() {
    assertThat(excerpt("ab", "")).isEqualTo("  1 | ab\n    |   ^");
  }

  @Test
  void cutsLongLines() {
    assertThat(excerpt("a".repeat(9000) + "x" + "b".repeat(9000), "x").lines())
        .containsExactly(
            "  1 | ..." + "a".repeat(100) + "x" + "b".repeat(99) + "...",
            "    | " + " ".repeat(103) + "^");
  }

  @Test
  void escapesComeOnlyFromColour() {
    Diagnostic diagnostic = at("\033[2J x", "x");
    assertThat(DiagnosticRenderer.plain().render(diagnostic)).doesNotContain("\033");
    assertThat(DiagnosticRenderer.colored().render(diagnostic))
        .contains("\033[1;31merror X1:\033[0m")
        .doesNotContain("\033[2J");
  }
}
