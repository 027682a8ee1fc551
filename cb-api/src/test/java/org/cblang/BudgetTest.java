package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cblang.Scripts.UNHURRIED;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.StringReader;
import java.io.StringWriter;
import java.time.Duration;
import java.util.function.IntUnaryOperator;
import org.cblang.fault.LimitExceededException;
import org.cblang.jvm.Limits;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits on a running script. */
class BudgetTest {
  private static final Limits SMALL =
      UNHURRIED.withMaxSteps(1_000_000).withMaxAllocatedBytes(4 << 20);

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "step#while (true) { }",
        "step#int n = 0; for (int i = 0; i < int.MaxValue; i++) n += i;",
        "step#Branch(100);",
        "step#try { while (true) { } } catch { Console.Write(1); } finally { Console.Write(2); }",
        "call depth#Down();",
        "allocation#var a = new int[2000000000];",
        "allocation#var s = \"x\"; while (true) s += s;",
        "allocation#\"x\".PadLeft(int.MaxValue);",
        "allocation#var l = new List<long[]>(); while (true) l.Add(new long[100]);",
        "allocation#var b = new System.Text.StringBuilder(); while (true) b.Append(\"0123456789\" + \"0123456789\");",
        "allocation#var l = new List<object>(); int z = 0; while (true) try { z /= z; } catch (Exception e) { l.Add(e); }",
        "output#Console.Write(new string('x', 1000001));"
      })
  void stopsAndNamesTheLimitAndTheLine(String limit, String statements) {
    CbProgram program =
        load(
            SMALL,
            "class P { static void Main() { "
                + statements
                + " } static void Down() { Down(); }"
                + " static int Branch(int n) { return n == 0 ? 0 : Branch(n - 1) + Branch(n - 1); } }");
    StringWriter out = new StringWriter();

    LimitExceededException stop =
        assertThrows(LimitExceededException.class, () -> program.run(new StringReader(""), out));

    assertThat(stop.limit()).isEqualTo(limit);
    assertThat(stop).hasMessageContaining("limit").hasMessageContaining("test.cbx:2");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void countsOneStepForACallAndOneForEachPass() {
    IntUnaryOperator sum =
        bind(
            Limits.none().withMaxSteps(10_001),
            "int s = 0; for (int i = 0; i < n; i++) s += 2; return s;");

    assertThat(sum.applyAsInt(10_000)).isEqualTo(20_000);
    assertThatThrownBy(() -> sum.applyAsInt(10_001)).isInstanceOf(LimitExceededException.class);
    assertThat(sum.applyAsInt(10_000)).isEqualTo(20_000);
  }

  @Test
  void stopsWhenTimeIsUp() {
    IntUnaryOperator spin =
        bind(Limits.none().withTimeout(Duration.ofMillis(1)), "while (true) { }");

    assertThat(assertThrows(LimitExceededException.class, () -> spin.applyAsInt(0)).limit())
        .isEqualTo("time");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "while (n != -1) n = Tiny(n);",
        "while (true) for (int i = 0; i < int.MaxValue; i++) n++;",
        "Branch(100);",
        "new Twig(100);",
        "new Fork().Walk(100);"
      })
  void shortCallsAndCountedLoopsDoNotPutOffTheClock(String statements) {
    CbProgram program =
        load(
            Limits.none().withTimeout(Duration.ofMillis(1)),
            """
            class Leaf { public virtual int Walk(int n) => 0; }
            class Fork : Leaf {
              public override int Walk(int n) => n == 0 ? 0 : Next(this, n) + Next(this, n);
              static int Next(Leaf leaf, int n) => leaf.Walk(n - 1);
            }
            class Twig { public Twig(int n) { if (n > 0) { new Twig(n - 1); new Twig(n - 1); } } }
            class P {
              static int Tiny(int n) => n & 1;
              static int Branch(int n) => n == 0 ? 0 : Branch(n - 1) + Branch(n - 1);
              static void Main() { int n = 0; %s }
            }
            """
                .formatted(statements));

    assertThat(assertThrows(LimitExceededException.class, program::run).limit()).isEqualTo("time");
  }

  @Test
  void stopsWhenInterruptedAndKeepsTheFlag() {
    IntUnaryOperator spin = bind(SMALL, "while (true) { }");
    Thread.currentThread().interrupt();

    LimitExceededException stop =
        assertThrows(LimitExceededException.class, () -> spin.applyAsInt(0));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(stop.limit()).isEqualTo("interrupt");
  }

  @Test
  void aCaughtExceptionGivesItsCallDepthBack() {
    IntUnaryOperator retry =
        bind(
            Limits.none().withMaxCallDepth(3),
            "if (n < 0) throw new Exception(); for (int i = 0; i < n; i++) try { ApplyAsInt(-1); } catch { } return n;");

    assertThat(retry.applyAsInt(50)).isEqualTo(50);
  }

  @Test
  void aStoppedStaticInitializerRunsAgain() {
    IntUnaryOperator read =
        load(
                SMALL,
                """
        class Gate { public static int Closed; }
        class Table { public static int Size = Fill(); static int Fill() { while (Gate.Closed == 1) { } return 7; } }
        class F { public int ApplyAsInt(int n) { Gate.Closed = n; return Table.Size; } }
        """)
            .newInstance("F", IntUnaryOperator.class);

    assertThatThrownBy(() -> read.applyAsInt(1)).isInstanceOf(LimitExceededException.class);
    assertThat(read.applyAsInt(0)).isEqualTo(7);
  }

  @Test
  void aCallbackFromTheLibrarySharesTheBudget() {
    CbProgram program =
        load(
            SMALL,
            """
        class P {
          public override string ToString() { for (int i = 0; i < 600000; i++) { } return ""; }
          static void Main() { Console.Write(new P()); Console.Write(new P()); }
        }
        """);

    assertThatThrownBy(() -> program.run(new StringReader(""), new StringWriter()))
        .isInstanceOf(LimitExceededException.class);
  }

  private static IntUnaryOperator bind(Limits limits, String body) {
    return load(limits, "class F { public int ApplyAsInt(int n) { " + body + " } }")
        .newInstance("F", IntUnaryOperator.class);
  }

  private static CbProgram load(Limits limits, String classes) {
    return CbCompiler.builder()
        .dialect(Dialect.CB_PLUS)
        .limits(limits)
        .build()
        .compile(
            Source.of("test.cbx", "using System; using System.Collections.Generic;\n" + classes))
        .load();
  }

  @Test
  void limitsAreValues() {
    Limits limits = Limits.none().withMaxSteps(5).withTimeout(Duration.ofSeconds(1));
    assertThat(limits)
        .isEqualTo(Limits.none().withTimeout(Duration.ofSeconds(1)).withMaxSteps(5))
        .isNotEqualTo(limits.withMaxCallDepth(9))
        .hasToString("Limits[5 steps, 1000 ms]");
  }

  /** The entry costs one step, and each pass or call one more, however they are charged. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "50000#for (int i = 0; i < 50000; i++) n++;",
        "50001#for (int i = 0; i <= 50000; i++) n++;",
        "16667#for (int i = 0; i < 50000; i += 3) n++;",
        "7#int by = 5; for (int i = -10; i <= 20; i += by) n++;",
        "0#for (int i = 5; i < 5; i++) n++;",
        "3#for (int i = 2147483645; i <= int.MaxValue && i > 0; i++) n++;",
        "4#for (int i = int.MinValue; i < 1073741825; i += 1073741824) { n++; if (n == 4) i = 1; }",
        "3#n = One() + One() + One();",
        "4#n = One(); n += One() + One(); n += One();",
        "2#new P(); n = One(); new P(); n += One();",
        "1#n = One(); if (n == 1) return n; n += One();",
        "50000#while (n != 50000) n++;",
        "50000#do { if (++n % 2 == 0) continue; } while (n != 50000);",
        "50000#while (true) { if (++n == 50000) break; }",
        "50000#while (n != 50000) n += 1 + One();",
        "50001#while (n + One() != 50001) n += 2; n++;",
        "300300#for (int i = 0; i < 300; i++) { n++; for (int j = 0; j < 1000; j++) n++; }",
        "1#n = n > 0 ? One() + One() : One();"
      })
  void chargesExactlyWhatRuns(int count, String statements) {
    String source =
        "class P { static int One() { return 1; } static int Main() { int n = 0; "
            + statements
            + " return n; } }";
    assertThat(load(Limits.none().withMaxSteps(count + 1L), source).run()).isEqualTo(count);
    assertThatThrownBy(load(Limits.none().withMaxSteps(count), source)::run)
        .isInstanceOf(LimitExceededException.class);
  }

  @ParameterizedTest
  @CsvSource({"0", "-1", "1", "2"})
  void aCountedLoopThatNeverEndsIsStopped(int stride) {
    String loop = "for (int i = 2147483640; i <= int.MaxValue; i += " + stride + ") { }";
    assertThatThrownBy(load(SMALL, "class P { static void Main() { " + loop + " } }")::run)
        .isInstanceOf(LimitExceededException.class);
  }
}
