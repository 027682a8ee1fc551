package org.cblang.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.cblang.ast.AstPrinter;
import org.cblang.ast.Expression;
import org.cblang.ast.LiteralExpression;
import org.cblang.ast.ReturnStatement;
import org.cblang.diagnostic.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TreeTest {
  @ParameterizedTest
  @EnumSource
  void tourGivesItsGoldenTree(Grammar grammar) throws IOException {
    Grammar.Result result = grammar.parse(grammar.tour(".txt"));
    assertThat(result.messages()).isEmpty();
    assertThat(AstPrinter.print(result.unit())).isEqualTo(grammar.tour(".ast"));
  }

  @ParameterizedTest
  @EnumSource
  void everyTruncationEndsWithDiagnosticsInsideTheSource(Grammar grammar) throws IOException {
    String tour = grammar.tour(".txt");
    for (int length = 0; length < tour.length(); length++) {
      for (Diagnostic found : grammar.parse(tour.substring(0, length)).diagnostics()) {
        assertThat(found.span().end()).isBetween(found.span().start(), length);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      (a) - b           # BINARY
      (a) (b)           # CAST
      (a) !b            # CAST
      (int) -b          # CAST
      (a[]) b           # CAST
      (List<a>) b       # CAST
      (a < b)           # PARENTHESIZED
      (int.MaxValue)    # PARENTHESIZED
      a < b > c         # BINARY
      a >> b            # BINARY
      a >>= b           # ASSIGNMENT
      a is int ? b : c  # CONDITIONAL
      a ?.5 : 1         # CONDITIONAL
      a is B == c       # BINARY
      1.ToString()      # CALL
      -1                # UNARY
      -2147483648       # LITERAL
      """)
  void ambiguitiesAreSettledAsInCSharp(String text, Expression.Kind kind) {
    assertThat(expression(text).kind()).isEqualTo(kind);
  }

  @Test
  void literalsHaveCSharpsValues() {
    assertThat(value("007")).isEqualTo(7);
    assertThat(value("-2147483648")).isEqualTo(Integer.MIN_VALUE);
    assertThat(value("2147483648")).isEqualTo(2147483648L);
    assertThat(value("0x7fffFFFF")).isEqualTo(Integer.MAX_VALUE);
    assertThat(value("0xFFFFFFFF")).isEqualTo(0xFFFFFFFFL);
    assertThat(value("9223372036854775807")).isEqualTo(Long.MAX_VALUE);
    assertThat(value("-9223372036854775808")).isEqualTo(Long.MIN_VALUE);
    assertThat(value(".5")).isEqualTo(0.5);
    assertThat(value("1e3F")).isEqualTo(1000f);
    assertThat(value("'\\x41'")).isEqualTo('A');
    assertThat(value("\"\\0\\v\\U0001F600\"")).isEqualTo("\0\013" + Character.toString(0x1F600));
    assertThat(value("@\"a\"\"\\\nb\"")).isEqualTo("a\"\\\nb");
  }

  private static Object value(String text) {
    return ((LiteralExpression) expression(text)).value();
  }

  private static Expression expression(String text) {
    Grammar.Result result = Grammar.CSHARP.parse("return " + text + ";");
    assertThat(result.messages()).isEmpty();
    Expression value = ((ReturnStatement) result.unit().statements().get(0)).value();
    assertThat(value.span().text()).isEqualTo(text);
    return value;
  }
}
