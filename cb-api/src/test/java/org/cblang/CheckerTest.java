package org.cblang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cblang.ast.CompilationUnit;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.ir.IrProgram;
import org.cblang.optimize.IrVerifier;
import org.cblang.phase.ParsedProgram;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The stock checker on its own, without a compiler. */
class CheckerTest {
  static Stream<Arguments> statements() throws IOException {
    return rows("checker/statements.txt");
  }

  static Stream<Arguments> declarations() throws IOException {
    return rows("checker/declarations.txt");
  }

  @ParameterizedTest
  @MethodSource
  void statements(String verdict, String body) {
    declarations(verdict, "class Program { static void Main() { " + body + " } }");
  }

  @ParameterizedTest
  @MethodSource
  void declarations(String verdict, String classes) {
    assertThat(check(Dialect.CB_PLUS, "using System; using System.Collections.Generic; " + classes))
        .as(classes)
        .extracting(Diagnostic::code)
        .isEqualTo(verdict.equals("ok") ? List.of() : List.of(verdict));
  }

  @Test
  void reportsIndependentErrorsOnceEach() {
    List<Diagnostic> found =
        check(
            Dialect.CB_PLUS,
            """
        class Cart {
          Itme first;
          int count;
          int Total() {
            var doubled = cuont * 2;
            int sum = doubled + first.Price;
            return sum + "!";
          }
        }
        class Item { }
        """);

    assertThat(found)
        .extracting(Diagnostic::toString)
        .containsExactly(
            "test:2:3: error CB3002: there is no type named 'Itme' (did you mean 'Item'?)",
            "test:5:19: error CB3001: the name 'cuont' does not exist here (did you mean 'count'?)",
            "test:7:12: error CB4006: 'Total' returns 'int', but this value has type 'string'");
  }

  @Test
  void checksOtherMethodsAfterASyntaxError() {
    List<Diagnostic> found =
        check(
            Dialect.CB_PLUS,
            """
        class A {
          int F() { int x = ; return x; }
          int G() { return true; }
        }
        """);

    assertThat(found).extracting(diagnostic -> diagnostic.span().line()).containsExactly(2, 3);
  }

  @Test
  void namesWhatCbLacksAndWhichDialectHasIt() {
    assertThat(check(Dialect.CB, "class A { public static void F() { object o; o = 1; } }"))
        .extracting(Diagnostic::toString)
        .containsExactly(
            "test:1:50: error CB4033: Cb has no boxing; 'int' does not convert to 'object' (Cb+ allows this)");
  }

  @Test
  void refusesACallThatCSharpResolvesByAConversionTheDialectLacks() {
    String boxing =
        """
        class A { public static void F(int n) { } }
        class B : A { public static void F(object o) { } public static void G() { F(1); } }
        """;

    assertThat(check(Dialect.CB, boxing)).singleElement().asString().contains("no boxing");
  }

  private static List<Diagnostic> check(Dialect dialect, String text) {
    List<Diagnostic> found = new ArrayList<>();
    CompilationUnit unit = dialect.parser().parse(Source.of("test", text), found::add);
    IrProgram program = dialect.checker().check(ParsedProgram.of(unit), found::add);
    if (found.isEmpty()) {
      assertThat(IrVerifier.verify(program)).as(text).isEmpty();
    }
    return found;
  }

  private static Stream<Arguments> rows(String resource) throws IOException {
    return Resources.readLines(CheckerTest.class.getResource("/" + resource), UTF_8).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> Arguments.of(line.substring(0, 7).strip(), line.substring(7)));
  }
}
