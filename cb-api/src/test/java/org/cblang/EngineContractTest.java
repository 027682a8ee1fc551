package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Reader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the Javadoc of {@code Invocable} and {@code ScriptEngineFactory} promises. */
class EngineContractTest {
  interface Shop {
    long count();

    BigDecimal price(BigDecimal net);
  }

  private final ScriptEngine engine = new ScriptEngineManager().getEngineByName("cbplus");
  private final Invocable invocable = (Invocable) engine;

  static List<ScriptEngineFactory> factories() {
    return new ScriptEngineManager().getEngineFactories();
  }

  @Test
  void aFunctionIsFoundAsCSharpWould() throws Exception {
    engine.eval(
        """
        using System;
        using System.Linq;
        class A { public static string F() => "A"; public static string Up() => "up"; }
        class B : A {
          public static string F(int n) => "B";
          public static string f(int n) => "b";
          public static string Sum(string unit, params int[] terms) => terms.Sum() + unit;
          public static decimal Cut(decimal price, int percent = 10) => price * percent / 100;
          public static DateOnly Next(DateOnly day) => day.AddDays(1);
          public static uint Large() => 4000000000;
        }""");
    engine.eval("class C { public static string F(string s) => \"C\"; }");
    assertThat(List.of(call("F"), call("F", 2), call("f", 2), call("F", "s"), call("B.Up")))
        .containsExactly("A", "B", "b", "C", "up");
    assertThat(call("Sum", "kg", 1, 2)).isEqualTo("3kg");
    assertThat(call("Cut", 50)).isEqualTo(BigDecimal.valueOf(5));
    assertThat(call("Cut", BigDecimal.TEN, 50)).isEqualTo(BigDecimal.valueOf(5));
    assertThat(call("Next", LocalDate.of(2026, 1, 31))).isEqualTo(LocalDate.of(2026, 2, 1));
    assertThat(call("Large")).isEqualTo(4_000_000_000L);
    engine.eval("class C { public static string F(bool b) => \"C\"; }");
    assertThatThrownBy(() -> call("F", "s"))
        .isInstanceOf(NoSuchMethodException.class)
        .hasMessageContaining("(String)");
  }

  @Test
  void aMethodIsFoundAsCSharpWould() throws Exception {
    engine.eval(
        """
        class A {
          public virtual string V(int n) => "A.V";
          public string Near(int n) => "A.Near";
          public string Hidden() => "A.Hidden";
          public string Own() => "A.Own";
        }
        class B(string name) : A {
          public override string V(int n) => "B.V";
          public string Near(double d) => "B.Near";
          public new string Hidden() => "B.Hidden";
          public override string ToString() => name;
        }""");
    Object b = call("B", "bee");
    assertThat(invocable.invokeMethod(b, "V", 1)).isEqualTo("B.V");
    assertThat(invocable.invokeMethod(b, "Near", 1)).isEqualTo("B.Near");
    assertThat(invocable.invokeMethod(b, "Hidden")).isEqualTo("B.Hidden");
    assertThat(invocable.invokeMethod(b, "own")).isEqualTo("A.Own");
    assertThat(invocable.invokeMethod(b, "ToString")).isEqualTo("bee");
  }

  @Test
  void aSnippetsFunctionsCanBeInvokedUnlessTheyUseItsVariables() throws Exception {
    engine.put("tax", 1);
    engine.eval(
        "int rate = 2; long Add(int a, int b = 5) => a + b + tax; int Scale(int n) => n * rate;");
    assertThat(call("Add", 1)).isEqualTo(7L);
    engine.put("tax", 1L << 40);
    assertThat(call("Add", 0, 0)).isEqualTo(1L << 40);
    assertThatThrownBy(() -> call("Scale", 1, 1)).isInstanceOf(NoSuchMethodException.class);
  }

  @Test
  @SuppressWarnings("unchecked") // Only a raw class can be asked for.
  void anInterfaceIsServedByFunctionsOfSeveralClassesAndSources() throws ScriptException {
    engine.eval("class A { public static int Count() => 3; }");
    assertThat(invocable.getInterface(Shop.class)).isNull();
    engine.eval(
        "class B { public static decimal Price(decimal net) => net * 2; public static int Apply(int n) => n + 1; }");
    Shop shop = invocable.getInterface(Shop.class);
    assertThat(List.of(shop.count(), shop.price(BigDecimal.ONE)))
        .containsExactly(3L, BigDecimal.valueOf(2));
    Function<Integer, Integer> next = invocable.getInterface(Function.class);
    assertThat(next.andThen(next).apply(1)).isEqualTo(3);
  }

  @Test
  void nullIsRefusedWhereTheJavadocSaysSo() throws ScriptException {
    ScriptEngineFactory factory = engine.getFactory();
    Object object = engine.eval("class A { } new A()");
    for (ThrowingCallable call :
        List.<ThrowingCallable>of(
            () -> factory.getMethodCallSyntax(null, "m"),
            () -> factory.getMethodCallSyntax("o", null),
            () -> factory.getMethodCallSyntax("o", "m", "a", null),
            () -> factory.getProgram("a", null),
            () -> factory.getParameter(null),
            () -> engine.eval((String) null),
            () -> engine.eval((Reader) null),
            () -> engine.eval("1", (Bindings) null),
            () -> engine.eval("1", (ScriptContext) null),
            () -> ((Compilable) engine).compile((String) null),
            () -> ((Compilable) engine).compile("1").eval((ScriptContext) null),
            () -> invocable.invokeFunction(null),
            () -> invocable.invokeMethod(object, null))) {
      assertThatNullPointerException().isThrownBy(call);
    }
    assertThatIllegalArgumentException().isThrownBy(() -> invocable.invokeMethod(null, "m"));
    assertThatIllegalArgumentException().isThrownBy(() -> invocable.getInterface(null));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> invocable.getInterface(null, Runnable.class));
    assertThatIllegalArgumentException().isThrownBy(() -> engine.put("", 1));
  }

  @ParameterizedTest
  @MethodSource("factories")
  void statementsMakeAProgramWithCommentsBlocksOrSemicolons(ScriptEngineFactory factory)
      throws ScriptException {
    String print = factory.getOutputStatement("a//");
    String program =
        factory.getProgram(
            print + " // note;",
            print + "; // note",
            print + ";",
            "// alone",
            "if (1 == 1) { " + print + "; }");
    assertThat(outputOf(factory, program).replace("\n", "")).isEqualTo("a//".repeat(4));
  }

  @ParameterizedTest
  @MethodSource("factories")
  void anOutputStatementPrintsItsTextOrIsRefused(ScriptEngineFactory factory)
      throws ScriptException {
    int printed = 0;
    for (String text :
        List.of("a\"b", "a\\\"b", "a\\", "a\nb\t", "{0} % '", "é€\0\u2028\u0085", "\uD83D\uDE00")) {
      String statement;
      try {
        statement = factory.getOutputStatement(text);
      } catch (IllegalArgumentException cannotSpell) {
        assertThat(factory.getEngineName()).isIn("cflat", "cb");
        continue;
      }
      assertThat(outputOf(factory, factory.getProgram(statement))).isIn(text, text + "\n");
      printed++;
    }
    assertThat(printed).isGreaterThanOrEqualTo(3);
  }

  private static String outputOf(ScriptEngineFactory factory, String program)
      throws ScriptException {
    ScriptEngine engine = factory.getScriptEngine();
    StringWriter out = new StringWriter();
    engine.getContext().setWriter(out);
    engine.eval(program);
    return out.toString();
  }

  private Object call(String name, Object... arguments) throws Exception {
    return invocable.invokeFunction(name, arguments);
  }
}
