package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.problem.ExpressionProblem;
import org.cblang.internal.problem.SourceProblem;
import org.cblang.jvm.Limits;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;

/** Sources that a naive binder needs exponential work for must fit in a small budget of it. */
class CompilerWorkTest {
  private static List<String> errors(long maxWork, String text) {
    CbCompiler compiler =
        CbCompiler.builder()
            .dialect(Dialect.CB_PLUS)
            .compilerLimits(CompilerLimits.defaults().withMaxWork(maxWork))
            .build();
    return compiler.compile(Source.of("work.cbx", text)).diagnostics().stream()
        .map(Diagnostic::code)
        .distinct()
        .toList();
  }

  private static String numbered(int count, String template) {
    return IntStream.range(0, count)
        .mapToObj(i -> template.formatted(i, i + 1))
        .collect(Collectors.joining());
  }

  @Test
  void nestedLambdasAreBoundOnceForEachListOfParameterTypes() {
    assertThat(
            errors(
                100_000,
                "void Run(Action a) => a();" + "Run(() => { ".repeat(30) + "});".repeat(30)))
        .isEmpty();
    assertThat(
            errors(
                100_000,
                "int[] a = { 1 }; int n = "
                    + numbered(20, "a.Select(x%d => { return ")
                    + "1"
                    + "; }).First()".repeat(20)
                    + ";"))
        .isEmpty();
    assertThat(
            errors(
                100_000,
                "int[] a = { 1 }; int n = "
                    + numbered(20, "a.Sum(x%d => ")
                    + "1"
                    + ")".repeat(20)
                    + ";"))
        .isEmpty();
  }

  @Test
  void aSearchOfManyStaticImportsIsCharged() {
    assertThat(errors(100_000, "using static System.Math;".repeat(1000) + "Abs(1);".repeat(1000)))
        .containsExactly(SourceProblem.TOO_MUCH_WORK.code());
  }

  @Test
  void lambdasThatDoubleAtEachLevelEndInADiagnostic() {
    String overloads =
        "class P { static int F(Func<int, int> f) => 0; static int F(Func<long, int> f) => 0; int n = ";
    assertThat(
            errors(100_000, overloads + numbered(30, "F(x%d => ") + "1" + ")".repeat(30) + "; }"))
        .containsExactly(SourceProblem.TOO_MUCH_WORK.code());
  }

  @Test
  void typesThatDoubleAtEachStepEndInADiagnostic() {
    assertThat(errors(1_000_000, "var a0 = (1, 1);" + numbered(60, "var a%2$d = (a%1$d, a%1$d);")))
        .containsExactly(ExpressionProblem.TYPE_TOO_LARGE.code());
  }

  @Test
  void aLambdaInAQueryRunsUnderLimits() {
    String text =
        "var list = new List<int> { 1, 2 }; int k = 10; Console.Write(string.Join(\",\", list.Select(x => x + k)));"
            + " list.Select(x => { while (k > 0) {} return x; }).ToList();";
    CbProgram program =
        CbCompiler.builder()
            .dialect(Dialect.CB_PLUS)
            .limits(Limits.untrusted().withMaxSteps(10_000))
            .build()
            .compile(Source.of("q.cbx", text))
            .load();
    StringWriter out = new StringWriter();
    assertThatThrownBy(() -> program.run(new StringReader(""), out))
        .isInstanceOf(LimitExceededException.class);
    assertThat(out).hasToString("11,12");
  }
}
