package org.cblang.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.cblang.ast.AstPrinter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissingBraceTest {
  private static final String PROGRAM =
      """
      class A {
        int F(int n) {
          while (n > 0 &&
                 n < 9) {
            if (g(n))
            {
              n--;
              continue;
            }
            try { g(n); } finally { n++; }
          }
          switch (n) {
          case 1:
            int[] a = {
              1, 2 };
            break;
          }
          return n;
        }
      }
      class B { }
      """;

  @ParameterizedTest
  @CsvSource({
    "1, {, 1",
    "2, {, 2",
    "4, {, 4",
    "6, {, 5",
    "10, {, 10",
    "12, {, 12",
    "9, }, 8",
    "11, }, 10",
    "17, }, 16",
    "19, }, 18",
    "20, }, 19"
  })
  void braceIsReportedWhereItBelongsAndTheTreeIsWhole(int line, char brace, int reported) {
    Grammar.Result result = Grammar.CSHARP.parse(without(line, brace));
    assertThat(result.messages()).containsExactly("expected '" + brace + "'");
    assertThat(result.lines()).containsExactly(reported);
    assertThat(AstPrinter.print(result.unit()))
        .isEqualTo(AstPrinter.print(Grammar.CSHARP.parse(PROGRAM).unit()));
  }

  @Test
  void braceMissingWithinALineIsOneErrorOnThatLine() {
    assertThat(Grammar.CSHARP.parse(without(10, '}')).lines()).containsExactly(10);
  }

  @Test
  void braceWithNoHeaderIsCalledSpare() {
    Grammar.Result result = Grammar.CSHARP.parse(PROGRAM.replace("n--;", "n--; }"));
    assertThat(result.messages()).containsExactly("'}' is not allowed without a '{'");
    assertThat(result.lines()).containsExactly(7);
  }

  @Test
  void hintNamesThePartner() {
    assertThat(Grammar.CSHARP.parse(without(11, '}')).diagnostics().get(0).hint())
        .contains("by the indentation, the '{' on line 4 has no partner");
  }

  @Test
  void errorsOnOtherLinesAreStillReported() {
    assertThat(Grammar.CSHARP.parse(without(9, '}').replace("return n", "return +")).lines())
        .containsExactly(8, 18);
  }

  @Test
  void misleadingIndentationIsNotTrusted() {
    String text = "class A {\n  void F() {\n    g();\n  h();\n  }\n  int a;\n";
    assertThat(Grammar.CSHARP.parse(text).lines()).containsExactly(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -- ",
      quoteCharacter = '`',
      value = {
        "class A {|void F()|g();|}|} -- expected '{'",
        "class A {|void F() {|g();|public void G() {|}|} -- expected '}'",
        "class A {|void F() {|while (a)|g();|}|return;|}|} -- '}' is not allowed without a '{'"
      })
  void parserRecoversAloneWhereNothingIsIndented(String lines, String message) {
    assertThat(Grammar.CSHARP.parse(lines.replace('|', '\n')).messages()).containsExactly(message);
  }

  @Test
  void cslangIsRepairedToo() {
    String text = "class A {\n  func f(): void {\n    self.f();\n  var @a: int;\n}\n";
    assertThat(Grammar.CSLANG.parse(text).lines()).containsExactly(3);
  }

  /** Returns the program without the first such brace on a line. */
  private static String without(int line, char brace) {
    String[] lines = PROGRAM.split("\n", -1);
    lines[line - 1] = lines[line - 1].replaceFirst("[" + brace + "]", "");
    return String.join("\n", lines);
  }
}
