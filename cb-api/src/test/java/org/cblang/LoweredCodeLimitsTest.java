package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.Scripts.UNHURRIED;
import static org.cblang.Scripts.lines;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.function.Supplier;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.fault.LimitExceededException;
import org.cblang.phase.CompilerLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The code that the compiler writes for a script is charged like the script's own. */
class LoweredCodeLimitsTest {
  private static final CbCompiler COMPILER =
      CbCompiler.builder()
          .dialect(Dialect.CB_PLUS)
          .expose(Runnable.class)
          .limits(
              UNHURRIED
                  .withMaxSteps(1_000_000)
                  .withMaxAllocatedBytes(4 << 20)
                  .withMaxCallDepth(150))
          .build();

  private static final String TYPES =
      """
      record Pair(Pair A, Pair B);
      struct Tower { public object A, B; }
      struct Wide { public long A, B, C, D; public void Bump() => A++; }
      enum Color { Red }
      class Grow<T> { public static int N; public static void Down() { N++; Grow<Grow<T>>.Down(); } }
      static class Make {
        public static Pair Pairs(int n) { Pair p = null; while (n-- > 0) p = new Pair(p, p); return p; }
        public static object Towers(int n) { object t = 0; while (n-- > 0) t = new Tower { A = t, B = t }; return t; }
        public static object Anonymous(int n) { object t = 0; while (n-- > 0) t = new { A = t, B = t }; return t; }
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "call depth#Action a = null; a = () => a(); a();",
        "call depth#void Down() => Down(); Down();",
        "call depth#Action a = null; Action b = () => a(); a = b.Invoke; a();",
        "call depth#Action a = () => { }; for (int i = 0; i < 1000; i++) a = a.Invoke; a();",
        "call depth#IEnumerable<int> All() { foreach (var n in All()) yield return n; } All().First();",
        "call depth#Grow<int>.Down();",
        "call depth#Make.Pairs(1000).GetHashCode();",
        "call depth#Make.Towers(1000).Equals(Make.Towers(1000));",
        "step#Func<int, int> f = null; f = n => n == 0 ? 0 : f(n - 1) + f(n - 1); f(100);",
        "step#Action a = () => { }; for (int i = 0; i < 12; i++) a += a; for (int i = 0; i < 1000; i++) a();",
        "step#IEnumerable<int> All() { while (true) yield return 1; } All().Count();",
        "step#again: goto again;",
        "step#switch (1) { case 1: goto case 1; }",
        "step#Make.Pairs(60).GetHashCode();",
        "step#Make.Pairs(60).Equals(Make.Pairs(60));",
        "step#Make.Towers(60).GetHashCode();",
        "step#Make.Anonymous(60).Equals(Make.Anonymous(60));",
        "allocation#Make.Pairs(60).ToString();",
        "allocation#Make.Anonymous(60).ToString();",
        "allocation#var all = new Wide[100000]; for (int i = 0; i < all.Length; i++) all[i].Bump();",
        "allocation#var all = new Color[200000];",
        "allocation#var grid = new long[50000, 50000];",
        "allocation#Func<int> f = null; while (true) { var g = f; f = () => g(); }",
        "allocation#var n = new Pair(null, null); while (true) n = n with { A = n };",
      })
  void stopsAtALimit(String limit, String statements) {
    CbProgram program =
        COMPILER.compile("class P { static void Main() { " + statements + " } }" + TYPES).load();

    assertThat(assertThrows(LimitExceededException.class, program::run).limit()).isEqualTo(limit);
  }

  @Test
  void eachCopyOfAnIteratorIsChargedForItsVariables() {
    String text =
        "var all = F(0); for (int i = 0; i < 1000; i++) all.GetEnumerator(); static IEnumerable<long> F(int n) {"
            + lines(1000, i -> "long v" + i + " = n++;")
            + "yield return v0; }";

    assertThat(
            assertThrows(LimitExceededException.class, COMPILER.compile(text).load()::run).limit())
        .isEqualTo("allocation");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Action a = () => { while (true) { } }; return a;",
        "Runnable r = () => { while (true) { } }; return r;",
        "Action a = () => { for (int i = 0; i < 600000; i++) { } }; return a + a;",
      })
  void aDelegateThatTheHostCallsLaterStartsItsOwnLimits(String body) {
    Runnable later = (Runnable) result(body);

    assertThat(assertThrows(LimitExceededException.class, later::run).limit()).isEqualTo("step");
  }

  @Test
  void eachLaterCallHasAWholeBudget() {
    Supplier<?> count =
        (Supplier<?>)
            result(
                "int n = 0; Func<int> f = () => { for (int i = 0; i < 600000; i++) n++; return n; }; return f;");

    assertThat(count.get()).isEqualTo(600_000);
    assertThat(count.get()).isEqualTo(1_200_000);
  }

  @Test
  void anIteratorThatTheHostWalksLaterStartsItsOwnLimits() {
    Iterable<?> stuck =
        (Iterable<?>)
            result("IEnumerable<int> All() { while (true) { } yield break; } return All();");

    assertThat(assertThrows(LimitExceededException.class, () -> stuck.iterator().hasNext()).limit())
        .isEqualTo("step");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class NAME { }",
        "class P { static void NAME(NAME x) { } } class NAME { }",
        "class P { static int NAME; }",
        "class P { static void F() { Q.NAME(); } } class Q { public static void NAME() { } }",
        "enum E { NAME }",
        "class P { int DIMENSIONS F() => null; }",
        "class P { object F() => new int[1]DIMENSIONS; }",
      })
  void whatNoClassFileCanHoldIsAnError(String template) {
    String source =
        template.replace("NAME", "é".repeat(33_000)).replace("DIMENSIONS", "[]".repeat(256));
    CbCompiler deep =
        COMPILER.toBuilder().compilerLimits(CompilerLimits.defaults().withMaxNesting(1000)).build();

    assertThat(deep.compile(source).diagnostics()).map(Diagnostic::code).contains("CB6002");
  }

  private static Object result(String body) {
    return COMPILER
        .compile("class P { public static object Get() { " + body + " } }")
        .load()
        .bind("P", Supplier.class)
        .get();
  }
}
