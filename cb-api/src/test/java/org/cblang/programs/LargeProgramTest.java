package org.cblang.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.cblang.Scripts.UNHURRIED;
import static org.cblang.Scripts.lines;
import static org.cblang.Scripts.printed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.cblang.fault.CbFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Programs beyond what one JVM method holds, at the real thresholds. */
class LargeProgramTest {
  private final CbCompiler compiler = Setup.OPTIMIZED.compiler(Dialect.CB_PLUS);

  @Test
  void twentyThousandStatementsAndLocals() {
    String locals = repeat(1, 20_000, i -> "int v" + i + " = v" + i / 2 + " + n;");
    assertThat(run("int v0 = 0;" + locals + "Console.Write(v19999);")).isEqualTo("45");
  }

  @Test
  void aShortSourceThatBecomesAHugeMethod() {
    String defaults = repeat(1, 200, i -> ", int p" + i + " = " + (1000 + i));
    String source =
        "class P { static int n; static void F(int p0 = 1"
            + defaults
            + ") { n += p199; } static void Main() { "
            + "F();".repeat(200)
            + " System.Console.Write(n); } }";
    assertThat(printed(compiler.compile(source))).isEqualTo("239800");
  }

  @ParameterizedTest
  @ValueSource(ints = {250, 500, 1000, 1100, 2000})
  void manyLocalsInAShortMethod(int count) {
    assertThat(
            run(
                repeat(0, count, i -> "int v" + i + " = n;")
                    + "Console.Write(v0 + v"
                    + (count - 1)
                    + ");"))
        .isEqualTo("6");
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 30, 60, 95})
  void nestedFinallyBlocks(int depth) {
    String nest =
        ("try {" + "n = n + 1;".repeat(20)).repeat(depth) + "} finally { n++; }".repeat(depth);
    assertThat(run(nest + "Console.Write(n);")).isEqualTo(String.valueOf(3 + 21 * depth));
  }

  @Test
  void aScriptOfTwentyThousandStatements() {
    String script =
        "int total = 0;\n"
            + repeat(0, 20_000, i -> "set total = total + " + i + ";")
            + "print(total);";
    assertThat(printed(Setup.OPTIMIZED.compiler(Dialect.C_FLAT).compile(script)).strip())
        .isEqualTo("199990000");
  }

  @Test
  void anElseIfChainInALoop() {
    String chain = repeat(0, 2000, i -> "if (i == " + i + ") sum += n * " + i + "; else ");
    assertThat(
            run(
                "long sum = 0; for (int i = 0; i <= 2000; i++) {"
                    + chain
                    + "sum = -sum; } Console.Write(sum);"))
        .isEqualTo("-5997000");
  }

  @Test
  void aSwitchOnStrings() {
    String cases = repeat(0, 4000, i -> "case \"k" + i + "\": Console.Write(" + i + "); break;");
    assertThat(run("for (int i = 7; i < 30000; i *= 23) switch (\"k\" + i) {" + cases + "}"))
        .isEqualTo("71613703");
  }

  @Test
  void anArrayLiteral() {
    assertThat(
            run(
                "int[] a = {"
                    + repeat(0, 20_000, i -> i + " * n,")
                    + "1}; Console.Write(a.Length + \" \" + a[19999]);"))
        .isEqualTo("20001 59997");
  }

  @Test
  void aConcatenationAndASum() {
    String terms = " + n".repeat(20_000);
    assertThat(run("Console.Write(0" + terms + "); Console.Write(\"\"" + terms + ");"))
        .isEqualTo("60000" + "3".repeat(20_000));
  }

  @Test
  void aFaultInAPartNamesTheMethodAndTheLine() {
    String body = repeat(0, 9000, i -> i == 5000 ? "n = 1 / (n - n);" : "n = n * 7 + " + i + ";");
    CbFault fault = catchThrowableOfType(CbFault.class, () -> run(body));
    assertThat(fault.scriptStack())
        .extracting(frame -> frame.getMethodName() + ":" + frame.getLineNumber())
        .containsExactly("Run:5001", "Main:1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "F();",
        "o = new P();",
        "o = n + \"a\" + n;",
        "for (int i = 0; i < n; i++) o = null;"
      })
  void aLoopStaysSmallEnoughForTheJitUnderLimits(String statement) {
    CbCompiler limited = compiler.toBuilder().limits(UNHURRIED).build();
    for (int count : new int[] {150, 400, 1100}) {
      String source =
          "class P { static void F() { } static void Run(int n, object o) { while (n > 0) { "
              + statement.repeat(count)
              + " } } }";
      assertThat(longestMethod(limited.compile(source).output().bytes("cb/script/P.class")))
          .isBetween(500, 8000);
    }
  }

  /** A label learns its offset only from a writer, so the class is copied. */
  private static int longestMethod(byte[] classFile) {
    List<Label> ends = new ArrayList<>();
    ClassVisitor copier =
        new ClassVisitor(Opcodes.ASM9, new ClassWriter(0)) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            return new MethodVisitor(api, super.visitMethod(access, name, descriptor, null, null)) {
              @Override
              public void visitMaxs(int stack, int locals) {
                ends.add(new Label());
                visitLabel(ends.get(ends.size() - 1));
              }
            };
          }
        };
    new ClassReader(classFile).accept(copier, 0);
    return ends.stream().mapToInt(Label::getOffset).max().orElseThrow();
  }

  private String run(String body) {
    return printed(
        compiler.compile(
            "using System; class P { static void Main() { Run(3); } static void Run(int n) { "
                + body
                + " } }"));
  }

  private static String repeat(int from, int to, IntFunction<String> line) {
    return lines(to - from, i -> line.apply(from + i));
  }
}
