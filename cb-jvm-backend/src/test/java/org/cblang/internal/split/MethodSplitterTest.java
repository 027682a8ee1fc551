package org.cblang.internal.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.check.StockChecker;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.Environment;
import org.cblang.internal.parse.csharp.CSharpParser;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.internal.registry.Libraries;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrPrinter;
import org.cblang.ir.IrProgram;
import org.cblang.language.Feature;
import org.cblang.optimize.IrVerifier;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.ParsedProgram;
import org.cblang.source.Source;
import org.cblang.symbol.Modifier;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MethodSplitterTest {
  @Test
  void leavesSmallMethodsAlone() {
    IrProgram program = program("while (n > 0) n = n - 1;");
    assertThat(split(program)).isSameAs(program);
  }

  @Test
  void splitsSoonerWhereThereIsALoop() {
    String statements = repeat(1200, i -> "n = n * 3 + " + i + ";");
    IrProgram straight = program(statements);
    assertThat(split(straight)).isSameAs(straight);
    assertThat(parts(split(program("while (n > 0) {" + statements + "}")))).hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @MethodSource("hugeBodies")
  void bringsEveryMethodUnderTheLimitOfTheJit(String body) {
    IrProgram split = split(program(body));
    assertThat(IrVerifier.verify(split)).isEmpty();
    assertThat(parts(split)).isNotEmpty();
    for (IrMethod method : split.classes().get(0).methods()) {
      assertThat(CodeSize.asWritten().of(method.body()))
          .as(method.symbol().name())
          .isLessThan(8000);
    }
  }

  static Stream<Named<String>> hugeBodies() {
    return Stream.of(
        Named.of(
            "statements",
            repeat(20_000, i -> "int v" + i + " = n + " + (i == 0 ? "1" : "v" + i / 2) + ";")),
        Named.of(
            "else-if", repeat(2000, i -> "if (n == " + i + ") return " + i + "; else ") + "n = 0;"),
        Named.of(
            "switch",
            "switch (n) {" + repeat(5000, i -> "case " + i + ": return " + i + ";") + "}"),
        Named.of("one case", "switch (n) {" + repeat(9000, i -> "case " + i + ":") + "return 1; }"),
        Named.of("array", "int[] a = {" + repeat(20_000, i -> i + ",") + "0};"),
        Named.of("concatenation", "string s = \"\"" + repeat(9000, i -> " + n") + ";"),
        Named.of("sum", "n = n" + repeat(9000, i -> " + n") + ";"),
        Named.of(
            "jumps through finally blocks",
            "try {".repeat(3)
                + repeat(150, i -> "if (n == " + i + ") return 1;")
                + "} finally {}".repeat(3)));
  }

  @Test
  void countsAFinallyBlockOnceHoweverManyJumpsRunIt() {
    IrProgram program =
        program(
            "try {"
                + repeat(90, i -> "if (n == " + i + ") return 1;")
                + "} finally {"
                + repeat(90, i -> "n = n * 3 + 1;")
                + "}");
    assertThat(split(program)).isSameAs(program);
  }

  @Test
  void readsCopiesOfSharedLocalsInALoop() {
    String filler = repeat(1200, i -> "n = n * 3 + " + i + ";");
    IrProgram split = split(program("while (n > 7) n = n / 2;" + filler));
    assertThat(IrPrinter.print(split)).contains("loop while n > 7", "  n = n / 2\n", "[0] = n\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (n > 7) { n = n / 2; if (n == 9) return 1; }",
        "try { while (n > 7) n = n / 2; } finally { n = n + 1; }"
      })
  void storesAtOnceWhereTheEndOfTheLoopMayBeSkipped(String loop) {
    String filler = repeat(1200, i -> "n = n * 3 + " + i + ";");
    assertThat(IrPrinter.print(split(program(loop + filler)))).contains("[0] = n = n / 2");
  }

  @Test
  void endsWithAThresholdThatNothingMeets() {
    IrProgram split =
        MethodSplitter.split(
            program(
                "for (int i = 0; i < n; i++) { if (i == 3) continue; if (i == 5) return i * n + i; }"),
            1);
    assertThat(parts(split)).isNotEmpty();
    assertThat(IrVerifier.verify(split)).isEmpty();
  }

  private static List<IrMethod> parts(IrProgram program) {
    return program.classes().get(0).methods().stream()
        .filter(method -> method.symbol().modifiers().contains(Modifier.SYNTHETIC))
        .toList();
  }

  private static String repeat(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining("\n"));
  }

  private static IrProgram program(String body) {
    DiagnosticSink none = diagnostic -> fail(diagnostic.toString());
    Language language = Language.of("Test", EnumSet.allOf(Feature.class), Set.of());
    Source source =
        Source.of("p.cbx", "class P { static int M(int n) { " + body + " return n; } }");
    Environment library = Libraries.empty();
    ParsedProgram parsed =
        ParsedProgram.of(new CSharpParser(language, CompilerLimits.defaults()).parse(source, none));
    return new StockChecker(language, library, CompilerLimits.defaults()).check(parsed, none);
  }

  private static IrProgram split(IrProgram program) {
    return MethodSplitter.split(program, false, false, WorkMeter.of(diagnostic -> {}));
  }
}
