package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.Scripts.lines;

import java.util.List;
import java.util.function.IntFunction;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;

/** The warnings that flow analysis gives, and how its work grows. */
class FlowTest {
  private static final CbCompiler COMPILER = CbCompiler.builder().dialect(Dialect.CB_PLUS).build();

  /** Allows little more than what the length of a source explains. */
  private static final CbCompiler FRUGAL =
      COMPILER.toBuilder().compilerLimits(CompilerLimits.defaults().withMaxWork(100_000)).build();

  private static List<String> findings(CbCompiler compiler, String text) {
    return compiler.compileThrough(Phase.CHECK, Source.of("script", text)).diagnostics().stream()
        .map(found -> found.span().line() + " " + found.code())
        .toList();
  }

  private static String oneLine(int count, IntFunction<String> part) {
    return lines(count, part).replace('\n', ' ');
  }

  @Test
  void warnsOnceForEachRunOfDeadCode() {
    String text =
        """
        static int F(int n) {
          if (false) n++;
          while (true) { }
          n++;
          return n;
        }
        static void G() { return; throw null; void H() { } }
        """;
    assertThat(findings(COMPILER, text)).containsExactly("2 CB5015", "4 CB5015");
  }

  @Test
  void anErrorMakesNoCodeLookDeadAndCountsForWhatItAssigns() {
    assertThat(
            findings(
                COMPILER,
                "int x, y; if (missing) { } else { Console.Write(1); } Console.Write(x = 1, out y, missing); return x + y;"))
        .containsExactly("1 CB3001", "1 CB3001");
  }

  @Test
  void warnsOfASwitchExpressionOnlyIfItLeavesAnOrdinaryValue() {
    String text =
        """
        static int A(Suit s) => s switch { Suit.Cups => 1 };
        static int B(Suit s) => s switch { Suit.Cups => 1, Suit.Coins => 2 };
        static int C(int? n) => n switch { < 5 => 1, >= 5 => 2 };
        static int D(double d) => d switch { < 5 => 1, >= 5 => 2 };
        static int E(bool a, bool b) => (a, b) switch { (true, _) => 1, (_, true) => 2, (false, false) => 3 };
        static int F(int n) => n switch { _ when n > 0 => 1 };
        static int G(int[] a) => a switch { [] => 0, [_, ..] => 1 };
        static int H(bool[] a) => a switch { [] => 0, [true, ..] => 1, [.., false] => 2, [false, .., true] => 3 };
        enum Suit { Cups, Coins }
        """;
    assertThat(findings(COMPILER, text)).containsExactly("1 CB5018", "4 CB5018", "6 CB5018");
  }

  @Test
  void wideSwitchesTakeWorkInProportionToTheirLength() {
    assertThat(
            findings(
                FRUGAL,
                "static int F(int n) => n switch {"
                    + oneLine(3000, i -> ">= " + 3 * i + " and < " + (3 * i + 2) + " => 0,")
                    + "_ => 1 };"))
        .isEmpty();
    assertThat(
            findings(
                FRUGAL,
                "static int F(object o) => o switch {"
                    + oneLine(3000, i -> 2 * i + " => 0,")
                    + "_ => 1 };"))
        .isEmpty();
  }

  @Test
  void nestedLocalFunctionsTakeNoExponentialWork() {
    String nested =
        oneLine(
            20,
            i ->
                "void F# () { int v#; v# = x; G#(); void G#() { x = v#; H#(); } void H#() { F#(); "
                    .replace("#", Integer.toString(i)));
    assertThat(findings(FRUGAL, "int x = 1;" + nested + "}}".repeat(20))).isEmpty();
  }

  @Test
  void aSwitchThatPosesAHardProblemIsRefused() {
    // That nine pigeons never fit eight holes takes any search exponential time.
    String fields = oneLine(72, i -> "public bool P" + i + ";");
    String homeless =
        oneLine(
            9,
            pigeon -> "{" + oneLine(8, hole -> "P" + (8 * pigeon + hole) + ": false,") + "} => 0,");
    String crowded =
        oneLine(
            72,
            i ->
                oneLine(
                    i / 8,
                    other -> "{ P" + i + ": true, P" + (8 * other + i % 8) + ": true } => 1,"));
    assertThat(
            findings(
                FRUGAL,
                "static int F(C c) => c switch {"
                    + homeless
                    + crowded
                    + "}; class C {"
                    + fields
                    + "}"))
        .containsExactly("1 CB0004");
  }
}
