package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cblang.Scripts.UNHURRIED;

import java.io.StringWriter;
import java.util.List;
import java.util.function.IntUnaryOperator;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import org.cblang.jvm.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same hook in each dialect: {@code price(n)} is {@code n + tax(n)}. */
public class EveryDialectTest {
  public interface Pricing {
    int price(int net);
  }

  /** In {@code hook}, {@code TAX} stands for an int. Without a class, it has a global function. */
  record Example(Dialect dialect, String hookClass, String hook, String hello) {
    @Override
    public String toString() {
      return dialect.id();
    }
  }

  static List<Example> examples() {
    return List.of(
        new Example(
            Dialect.CB,
            "Rule",
            "class Rule { public virtual int Price(int n) { return n + TAX; } }",
            "class A { public static void Main() { System.Console.Write(42); } }"),
        new Example(
            Dialect.CB_PLUS,
            "Rule",
            "class Rule { public int Price(int n) { return n + TAX; } }",
            "Console.Write(42);"),
        new Example(
            Dialect.BC_SHARP,
            "Rule",
            "class Rule { Rule() : base() { } virtual int price(int n) { return n + TAX; } }",
            "class Start { Start() : base() { } static void Main(string[] a) { Console.write(42); } }"),
        new Example(
            Dialect.BEMOL,
            "",
            "int Price(int n) { return n + TAX; }",
            "void Main() { System.Console.Write(42); }"),
        new Example(Dialect.C_FLAT, "", "int price(int n) { return n + TAX; }", "print(42);"),
        new Example(
            Dialect.CSLANG,
            "Rule",
            "class Rule { func price(n: int): int { return n + TAX; } }",
            "class Program { func @main(): void { io.@writeInt(42); } }"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void hookCallsAHostFunction(Example example) {
    for (Limits limits : List.of(Limits.none(), UNHURRIED)) {
      CbProgram program =
          CbCompiler.builder()
              .dialect(example.dialect())
              .limits(limits)
              .exposeFunction("tax", IntUnaryOperator.class, net -> net / 10)
              .build()
              .compile(example.hook().replace("TAX", "tax(n)"))
              .load();
      Pricing rule =
          example.hookClass().isEmpty()
              ? program.bind(Pricing.class)
              : program.newInstance(example.hookClass(), Pricing.class);
      assertThat(rule.price(200)).isEqualTo(220);
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void engineIsFoundByExtensionAndRuns(Example example) throws Exception {
    for (String extension : example.dialect().extensions()) {
      ScriptEngine engine = new ScriptEngineManager().getEngineByExtension(extension);
      StringWriter out = new StringWriter();
      engine.getContext().setWriter(out);
      engine.eval(example.hello());
      assertThat(out.toString().strip()).isEqualTo("42");
      assertThat(Dialect.forFileName("dir.cf/x." + extension)).contains(example.dialect());
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void engineInvokesAHookThatReadsABinding(Example example) throws Exception {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName(example.dialect().id());
    engine.put("tax", 7);
    assertThat(engine.eval(example.hook().replace("TAX", "tax"))).isNull();
    Invocable invocable = (Invocable) engine;
    if (example.hookClass().isEmpty()) {
      assertThat(invocable.invokeFunction("price", 1)).isEqualTo(8);
      assertThat(invocable.getInterface(Pricing.class).price(2)).isEqualTo(9);
    } else {
      Object rule = invocable.invokeFunction(example.hookClass());
      assertThat(invocable.invokeMethod(rule, "price", 1)).isEqualTo(8);
      assertThat(invocable.getInterface(rule, Pricing.class).price(2)).isEqualTo(9);
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void factoryWritesAProgramThatPrints(Example example) throws Exception {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName(example.dialect().id());
    StringWriter out = new StringWriter();
    engine.getContext().setWriter(out);
    var factory = engine.getFactory();
    engine.eval(
        factory.getProgram(factory.getOutputStatement("a"), factory.getOutputStatement("b")));
    assertThat(out.toString().replace("\n", "")).isEqualTo("ab");
  }
}
