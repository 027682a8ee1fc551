package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.Reader;
import java.io.Writer;
import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.cblang.fault.LimitExceededException;
import org.cblang.jvm.JvmBackend;
import org.cblang.jvm.Limits;
import org.cblang.jvm.ScriptBudget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Limits that meet: a host's around its calls, and one program's inside another's. */
class ScriptBudgetTest {
  private static final CbCompiler OWNER = compiler(UNHURRIED).build();
  private static final String COUNT = "int s = 0; for (int i = 0; i < n; i++) s++; return s;";

  /** A bean, whose getter the compiler cannot know to be quick. */
  public static final class Order {
    public int getTotal() {
      return 50;
    }
  }

  @Test
  void tightensACallWithoutRecompiling() {
    IntUnaryOperator count = snippet(UNHURRIED, COUNT);

    ScriptBudget budget = OWNER.openBudget(Limits.none().withMaxSteps(1000));
    try (budget) {
      assertThat(limitOf(() -> count.applyAsInt(1000))).isEqualTo("step");
    }

    assertThat(budget.steps()).isEqualTo(1000);
    assertThat(count.applyAsInt(1000)).isEqualTo(1000);
  }

  @Test
  void neverLoosensACall() {
    IntUnaryOperator count = snippet(Limits.none().withMaxSteps(100), COUNT);

    ScriptBudget budget = OWNER.openBudget(UNHURRIED);
    try (budget) {
      assertThat(limitOf(() -> count.applyAsInt(100))).isEqualTo("step");
      assertThat(count.applyAsInt(99)).isEqualTo(99);
    }

    assertThat(budget.steps()).isEqualTo(200);
  }

  @Test
  void itsCallsShareIt() {
    IntUnaryOperator count = snippet(UNHURRIED, COUNT);

    ScriptBudget budget = OWNER.openBudget(Limits.none().withMaxSteps(1500));
    try (budget) {
      assertThat(count.applyAsInt(999)).isEqualTo(999);
      assertThat(budget.steps()).isEqualTo(1000);
      assertThat(limitOf(() -> count.applyAsInt(999))).isEqualTo("step");
    }
  }

  @Test
  void tellsWhatWasUsed() {
    IntUnaryOperator work =
        snippet(UNHURRIED, "Console.Write(\"four\"); return new long[n].Length;");

    ScriptBudget outer = OWNER.openBudget(Limits.none());
    ScriptBudget inner = OWNER.openBudget(Limits.none());
    ScriptConsole console = ScriptConsole.open(Reader.nullReader(), Writer.nullWriter());
    try (outer;
        inner;
        console) {
      assertThat(work.applyAsInt(1000)).isEqualTo(1000);
    }

    assertThat(inner.allocatedBytes()).isBetween(8000L, 8200L).isEqualTo(outer.allocatedBytes());
    assertThat(inner.outputChars()).isEqualTo(4).isEqualTo(outer.outputChars());
    assertThat(inner.elapsed()).isEqualTo(inner.elapsed()).isLessThanOrEqualTo(outer.elapsed());
  }

  @Test
  void addsKindsOfLimitThatTheProgramWasCompiledWithout() {
    CbProgram program =
        compiler(Limits.none().withMaxCallDepth(100))
            .build()
            .compile(
                "class F { public int ApplyAsInt(int n) { return n == 0 ? new int[100].Length : ApplyAsInt(n - 1); } }")
            .load();
    IntUnaryOperator down = program.newInstance("F", IntUnaryOperator.class);

    assertThat(limitWithin(Limits.none().withMaxCallDepth(5), () -> down.applyAsInt(5)))
        .isEqualTo("call depth");
    assertThat(limitWithin(Limits.none().withMaxAllocatedBytes(99), () -> down.applyAsInt(0)))
        .isEqualTo("allocation");
    assertThat(limitWithin(Limits.none().withTimeout(Duration.ZERO), () -> down.applyAsInt(0)))
        .isEqualTo("time");
  }

  @Test
  void countsARuleThatIsTooBriefForABudgetOfItsOwn() {
    Predicate<Order> rule =
        compiler(UNHURRIED)
            .expose(Order.class)
            .build()
            .snippet(new GenericType<Predicate<Order>>() {}, "o.Total > 10", "o");

    ScriptBudget budget = OWNER.openBudget(Limits.none().withMaxSteps(3));
    try (budget) {
      assertThat(rule.test(new Order())).isTrue();
      assertThat(budget.steps()).isEqualTo(2);
      assertThat(limitOf(() -> rule.test(new Order()))).isEqualTo("step");
    }
    Thread.currentThread().interrupt();
    assertThat(limitOf(() -> rule.test(new Order()))).isEqualTo("interrupt");
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aBriefCallbackIsChargedToTheScriptThatHasTheHostRepeatIt() {
    IntUnaryOperator brief = snippet(UNHURRIED, "n + 1");
    IntUnaryOperator forEver =
        n -> {
          while (true) {
            n = brief.applyAsInt(n);
          }
        };

    assertThat(
            limitOf(
                () -> calling(Limits.none().withMaxSteps(1000), forEver, "Inner(n)").applyAsInt(0)))
        .isEqualTo("step");
  }

  @Test
  void isRefusedWhereItWouldDoNothing() {
    Limits steps = Limits.none().withMaxSteps(10);
    assertThatThrownBy(() -> compiler(Limits.none()).build().openBudget(steps))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("compiled without limits");
    assertThatThrownBy(() -> compiler(steps).build().openBudget(UNHURRIED))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("without a call depth");
  }

  @Test
  void holdsWithTheLimitsOfABackend() {
    CbCompiler compiler = compiler(Limits.none()).backend(new JvmBackend(UNHURRIED)).build();
    IntUnaryOperator count = compiler.snippet(IntUnaryOperator.class, COUNT, "n");
    ScriptBudget budget = compiler.openBudget(Limits.none().withMaxSteps(10));
    try (budget) {
      assertThat(limitOf(() -> count.applyAsInt(10))).isEqualTo("step");
    }
  }

  @Test
  void mustBeClosedInOrder() {
    ScriptBudget outer = OWNER.openBudget(Limits.none());
    ScriptBudget inner = OWNER.openBudget(Limits.none());
    try (outer;
        inner) {
      assertThatThrownBy(outer::close).isInstanceOf(IllegalStateException.class);
    }
  }

  @Test
  void aProgramInsideAnotherRunsOnTheTighterOfTheTwo() {
    Limits tight = Limits.none().withMaxSteps(1000);
    IntUnaryOperator tightInside = calling(UNHURRIED, snippet(tight, COUNT), "Inner(n) + Inner(n)");
    IntUnaryOperator tightOutside =
        calling(tight, snippet(UNHURRIED, COUNT), "Inner(n) + Inner(n)");

    assertThat(tightInside.applyAsInt(900)).isEqualTo(1800);
    assertThat(limitOf(() -> tightInside.applyAsInt(1000))).isEqualTo("step");
    assertThat(limitOf(() -> tightOutside.applyAsInt(900))).isEqualTo("step");
  }

  @Test
  void theOuterProgramPaysForTheInnerAndOutlivesItsStop() {
    IntUnaryOperator inner = snippet(Limits.none().withMaxSteps(1000), COUNT);
    IntUnaryOperator forgiving =
        n -> {
          try {
            return inner.applyAsInt(n);
          } catch (LimitExceededException stop) {
            return 1;
          }
        };
    IntUnaryOperator outer =
        calling(
            Limits.none().withMaxSteps(10_000),
            forgiving,
            "int s = 0; for (int i = 0; i < n; i++) s += Inner(5000); return s;");

    assertThat(outer.applyAsInt(9)).isEqualTo(9);
    assertThat(limitOf(() -> outer.applyAsInt(11))).isEqualTo("step");
  }

  @Test
  void aConstructorThatJavaCallsSharesItsBudgetWithItsCallbacks() throws Exception {
    Class<?> type =
        compiler(Limits.none().withMaxSteps(10_000))
            .build()
            .compile(
                """
                class P {
                  public P(int n) { object self = this; for (int i = 0; i < n; i++) self.ToString(); }
                  public override string ToString() { for (int i = 0; i < 4000; i++) { } return "p"; }
                }
                """)
            .load()
            .getClass("P");

    assertThatThrownBy(() -> type.getConstructor(int.class).newInstance(3))
        .isInstanceOf(InvocationTargetException.class)
        .hasCauseInstanceOf(LimitExceededException.class);
    assertThat(snippet(UNHURRIED, COUNT).applyAsInt(50_000)).isEqualTo(50_000);
    assertThatThrownBy(() -> type.getConstructor(int.class).newInstance(3))
        .hasCauseInstanceOf(LimitExceededException.class);
    assertThat(type.getConstructor(int.class).newInstance(2)).hasToString("p");
  }

  private static String limitWithin(Limits limits, Executable call) {
    ScriptBudget budget = OWNER.openBudget(limits);
    try (budget) {
      return limitOf(call);
    }
  }

  private static String limitOf(Executable call) {
    return assertThrows(LimitExceededException.class, call).limit();
  }

  private static IntUnaryOperator calling(Limits limits, IntUnaryOperator inner, String text) {
    return compiler(limits)
        .exposeFunction("Inner", IntUnaryOperator.class, inner)
        .build()
        .snippet(IntUnaryOperator.class, text, "n");
  }

  private static IntUnaryOperator snippet(Limits limits, String text) {
    return compiler(limits).build().snippet(IntUnaryOperator.class, text, "n");
  }

  private static CbCompiler.Builder compiler(Limits limits) {
    return CbCompiler.builder().dialect(Dialect.CB_PLUS).limits(limits);
  }
}
