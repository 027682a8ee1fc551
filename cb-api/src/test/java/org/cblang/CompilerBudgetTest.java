package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.Scripts.lines;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.List;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.internal.problem.ExpressionProblem;
import org.cblang.internal.problem.SourceProblem;
import org.cblang.phase.CompilerLimits;
import org.junit.jupiter.api.Test;

/** Small sources that would cost the compiler much. */
class CompilerBudgetTest {
  private static final CompilerLimits DEFAULTS = CompilerLimits.defaults();

  @Test
  void aLongConstantCannotBeCopiedIntoEveryClass() {
    String source =
        "class K { public const string S = \""
            + "x".repeat(20_000)
            + "\"; }\n"
            + lines(200, i -> "class C" + i + " { string F() { return K.S; } }");

    assertThat(compile(DEFAULTS, source).succeeded()).isTrue();
    assertThat(onlyError(compile(DEFAULTS.withMaxWork(1_000_000), source)).message())
        .isEqualTo(
            "the program is too complex to compile: the limit of 1000000 units of work was reached here");
  }

  @Test
  void searchingManyImportsIsWork() {
    String source =
        lines(500, i -> "using N" + i + ";")
            + lines(500, i -> "namespace N" + i + " { class C" + i + " { C0 first; } }");

    assertThat(compile(DEFAULTS, source).succeeded()).isTrue();
    assertThat(onlyError(compile(DEFAULTS.withMaxWork(1_000_000), source)).code())
        .isEqualTo("CB0004");
  }

  @Test
  void constantsThatDoubleAreRefused() {
    String source =
        "class K { const string C0 = \"x\";\n"
            + lines(20, i -> "const string C" + (i + 1) + " = C" + i + " + C" + i + ";")
            + lines(130, i -> "\nconst string D" + i + " = C20 + \"" + i + "\";")
            + "}";

    Diagnostic error = onlyError(compile(DEFAULTS, source));

    assertThat(error.message())
        .isEqualTo("the program's constant strings pass the limit of 8000000 characters here");
    assertThat(error.span().text()).startsWith("C20 + ");
  }

  @Test
  void manyOverloadsTakeNoMoreThanTheirSquare() {
    String source =
        lines(500, i -> "class A" + i + " { }")
            + "class C {"
            + lines(500, i -> "void F(A" + i + " a) { F(null); }")
            + "}";

    assertThat(compile(DEFAULTS.withMaxWork(3_000_000), source).diagnostics())
        .isNotEmpty()
        .noneMatch(error -> error.code().equals("CB0004"));
  }

  @Test
  void mereLengthIsNoWork() {
    String source =
        "class C {\n"
            + lines(3000, i -> "int F" + i + "(int n) { return n * 2 + " + i + "; }")
            + "}";

    assertThat(compile(DEFAULTS.withMaxWork(1).withMaxConstantChars(1), source).succeeded())
        .isTrue();
  }

  @Test
  void aTimeoutEndsInOneLocatedError() {
    String source = "class C {\n" + lines(3000, i -> "int F" + i + "() { return 1; }") + "}";

    Diagnostic error = onlyError(compile(DEFAULTS.withTimeout(Duration.ofNanos(1)), source));

    assertThat(error.message())
        .isEqualTo("compiling took longer than the limit of 0 ms, and was stopped here");
    assertThat(error.span().line()).isGreaterThan(1);
  }

  @Test
  void aTimeoutIsSeenAfterTheCheckerToo() {
    CbCompiler slow =
        CbCompiler.builder()
            .compilerLimits(DEFAULTS.withTimeout(Duration.ofMillis(1)))
            .checker(
                (program, diagnostics) -> {
                  Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(2));
                  return Dialect.CB.checker().check(program, diagnostic -> {});
                })
            .build();

    assertThat(
            onlyError(slow.compile("class C { public static void Main() { int n; n = 1; } }"))
                .code())
        .isEqualTo("CB0005");
  }

  @Test
  void anErrorQuotesOnlyTheStartOfAHugeName() {
    String source = "class C { int F() { return " + "n".repeat(100_000) + "; } }";

    assertThat(onlyError(compile(DEFAULTS, source)).message().length()).isLessThan(2100);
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

  private static List<String> errors(long maxWork, String text) {
    return compile(DEFAULTS.withMaxWork(maxWork), text).diagnostics().stream()
        .map(Diagnostic::code)
        .distinct()
        .toList();
  }

  private static String numbered(int count, String template) {
    return lines(count, i -> template.formatted(i, i + 1));
  }

  private static Diagnostic onlyError(Compilation compilation) {
    assertThat(compilation.diagnostics()).hasSize(1);
    return compilation.diagnostics().get(0);
  }

  private static Compilation compile(CompilerLimits limits, String source) {
    return CbCompiler.builder()
        .dialect(Dialect.CB_PLUS)
        .compilerLimits(limits)
        .build()
        .compile(source);
  }
}
