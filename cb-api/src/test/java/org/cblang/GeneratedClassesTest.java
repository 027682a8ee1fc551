package org.cblang;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.Scripts.UNHURRIED;
import static org.cblang.Scripts.printed;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cblang.fault.CbFault;
import org.cblang.ir.IrProgram;
import org.cblang.jvm.JvmBackend;
import org.cblang.jvm.Limits;
import org.cblang.phase.Output;
import org.cblang.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the JVM backend makes of a program. */
class GeneratedClassesTest {
  private static final CbCompiler COMPILER =
      CbCompiler.builder().dialect(Dialect.CB_PLUS).optimize(false).build();

  @Test
  void theBackendWorksAloneAndRepeatsItself() {
    IrProgram ir =
        compile(COMPILER, "class A { class B { } int F(int subtotal) { return subtotal; } }").ir();

    Output first = new JvmBackend().generate(ir, diagnostic -> {});
    Output second = new JvmBackend().generate(ir, diagnostic -> {});

    assertThat(first.names()).containsExactly("cb/script/A.class", "cb/script/A$B.class");
    assertThat(first.bytes("cb/script/A.class")).isEqualTo(second.bytes("cb/script/A.class"));
    assertThat(first.text("cb/script/A.class")).contains("test.cbx", "LineNumberTable", "subtotal");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFaultHasTheScriptsOwnStack(boolean limited) {
    CbCompiler compiler = COMPILER.toBuilder().limits(limited ? UNHURRIED : Limits.none()).build();

    CbFault fault =
        assertThrows(
            CbFault.class,
            () ->
                run(
                    compiler,
                    """
        class P {
          static int Divide(int n) {
            return 1 / n;
          }
          static void Main() {
            try { Divide(0); } finally { }
          }
        }
        """));

    List<String> frames = new ArrayList<>();
    fault.scriptStack().forEach(frame -> frames.add(frame.toString()));
    assertThat(fault.kind()).isEqualTo("DivideByZero");
    assertThat(frames).containsExactly("P.Divide(test.cbx:3)", "P.Main(test.cbx:6)");
  }

  @Test
  void aStackOverflowCannotBeCaught() {
    CbFault fault =
        assertThrows(
            CbFault.class,
            () ->
                run(
                    COMPILER,
                    "class P { static void Main() { try { Main(); } catch { } finally { Main(); } } }"));

    assertThat(fault.kind()).isEqualTo("StackOverflow");
  }

  @Test
  void nestedFinallyBlocksDoNotMultiply() {
    String nest =
        "try { if (n < 0) return; } finally { n++; "
            + "try { } finally { n++; ".repeat(39)
            + "}".repeat(40);

    assertThat(run(COMPILER, main("int n = 0; " + nest + " Console.Write(n);"))).isEqualTo("40");
  }

  @Test
  void aHandlerAllowsForEveryTypeThatAReusedSlotHas() {
    String statements =
        "var a = new int[1]; int n = 0; { object o = a; } try { n = n++ + (a[0] += 1); } catch { } Console.Write(n);";

    assertThat(run(COMPILER, main(statements))).isEqualTo("1");
  }

  @Test
  void holdsAStringLongerThanAClassFileConstant() {
    String text = "я".repeat(70_000);

    assertThat(run(COMPILER, main("Console.Write(\"" + text + "\");"))).isEqualTo(text);
  }

  @Test
  void passesMoreArgumentsThanTheJvmAllows() {
    String parameters = IntStream.range(0, 300).mapToObj(i -> "long p" + i).collect(joining(", "));
    String arguments = IntStream.range(0, 300).mapToObj(Integer::toString).collect(joining(", "));

    assertThat(
            run(
                COMPILER,
                "class P { long F("
                    + parameters
                    + ") { return p1 + p299; } static void Main() { System.Console.Write(new P().F("
                    + arguments
                    + ")); } }"))
        .isEqualTo("300");
  }

  @Test
  void flatCodeIsOrdinary() {
    String arms =
        IntStream.range(0, 2_000)
            .mapToObj(i -> "if (n == " + i + ") n = -" + i + "; else ")
            .collect(joining());

    assertThat(run(COMPILER, main("int n = 1; Console.Write(n" + " + n".repeat(4_999) + ");")))
        .isEqualTo("5000");
    assertThat(run(COMPILER, main("int n = 1999; " + arms + "n = 1; Console.Write(n);")))
        .isEqualTo("-1999");
    assertThat(
            run(
                COMPILER,
                main("int n = 0; " + "n = n % 7 + 1;".repeat(20_000) + " Console.Write(n);")))
        .isEqualTo("1");
  }

  private static String main(String statements) {
    return "using System; class P { static void Main() { " + statements + " } }";
  }

  private static Compilation compile(CbCompiler compiler, String text) {
    return compiler.compile(Source.of("test.cbx", text));
  }

  private static String run(CbCompiler compiler, String text) {
    return printed(compile(compiler, text));
  }
}
