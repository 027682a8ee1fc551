package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.StringReader;
import java.io.StringWriter;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class ScriptEngineTest {
  public record Customer(String name) {}

  public record Order(int total, Customer customer) {}

  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine engine = manager.getEngineByName("cbplus");
  private final Invocable invocable = (Invocable) engine;

  @Test
  void bindingsAreTypedVariables() throws ScriptException {
    engine.put("x", 20);
    assertThat(engine.eval("x * 2 + 2")).isEqualTo(42);
    engine.put("x", "ab");
    assertThat(engine.eval(new StringReader("x.Length"))).isEqualTo(2);
  }

  @Test
  void compiledScriptReadsItsBindingsAtEachEval() throws ScriptException {
    engine.put("x", 1);
    CompiledScript script = ((Compilable) engine).compile("x + 1");
    engine.put("x", 5);
    assertThat(script.eval()).isEqualTo(6);
    assertThat(script.eval(new SimpleBindings(Map.of("x", 9)))).isEqualTo(10);
  }

  @Test
  void bindingThatIsGoneOrChangedItsTypeIsNamed() throws ScriptException {
    engine.put("count", 1);
    CompiledScript script = ((Compilable) engine).compile("count + 1");
    engine.put("count", true);
    assertThatThrownBy(script::eval)
        .isInstanceOf(ScriptException.class)
        .hasMessageContaining("'count'");
    assertThatThrownBy(() -> script.eval(new SimpleBindings()))
        .isInstanceOf(ScriptException.class)
        .hasMessageContaining("'count'");
  }

  @Test
  void assignmentGoesToTheScopeThatHoldsTheBinding() throws ScriptException {
    manager.put("shared", 1);
    engine.put("own", 10);
    engine.eval("own += shared++;");
    assertThat(engine.get("own")).isEqualTo(11);
    assertThat(manager.get("shared")).isEqualTo(2);
    assertThat(engine.get("shared")).isNull();
  }

  @Test
  void bindingExposesItsOwnMembersAndNoMore() throws ScriptException {
    Bindings bindings = engine.createBindings();
    bindings.put("order", new Order(3, new Customer("Ann")));
    bindings.put("names", List.of("a", "b"));
    bindings.put("nothing", null);
    assertThat(engine.eval("order.Total + names.Count", bindings)).isEqualTo(5);
    assertThat(engine.eval("nothing == null", bindings)).isEqualTo(true);
    assertThatThrownBy(() -> engine.eval("order.Customer.Name", bindings))
        .hasMessageContaining("CB3006");
    assertThatThrownBy(() -> engine.eval("order.getClass()", bindings))
        .isInstanceOf(ScriptException.class);
  }

  @Test
  void enumOfABindingCanBeNamed() throws ScriptException {
    engine.put("today", DayOfWeek.FRIDAY);
    engine.put("tomorrow", DayOfWeek.SATURDAY);
    assertThat(engine.eval("today == DayOfWeek.FRIDAY && tomorrow != today")).isEqualTo(true);
  }

  @Test
  void mainGetsArgvAndGivesItsResult() throws ScriptException {
    engine.put(ScriptEngine.ARGV, new Object[] {"abc"});
    assertThat(engine.eval("class A { static int Main(string[] a) { return a[0].Length; } }"))
        .isEqualTo(3);
    assertThat(engine.eval("class A { static void Main() { } }")).isNull();
  }

  @Test
  void compileErrorIsAtTheFirstSyntaxErrorAndShowsAll() {
    engine.put(ScriptEngine.FILENAME, "rule.cbx");
    ScriptException e = failure("int a = missing;\nint b = ;");
    assertThat(List.of(e.getFileName(), e.getLineNumber(), e.getColumnNumber()))
        .containsExactly("rule.cbx", 2, 9);
    assertThat(e).hasMessageContaining("'missing'").hasCauseInstanceOf(CompilationException.class);
  }

  @Test
  void faultIsAtTheScriptsLine() {
    engine.put(ScriptEngine.FILENAME, "rule.cbx");
    engine.put("zero", 0);
    ScriptException e = failure("int a = 1;\nreturn a / zero;");
    assertThat(List.of(e.getFileName(), e.getLineNumber())).containsExactly("rule.cbx", 2);
    assertThat(e).hasMessageContaining("DivideByZero").hasCauseInstanceOf(CbFault.class);
  }

  @ParameterizedTest
  @CsvSource({
    "cb.maxSteps, 1000",
    "cb.timeoutMillis, 20",
    "cb.maxAllocatedBytes, 100000",
    "cb.maxCallDepth, 0",
    "cb.maxOutputChars, 0"
  })
  void attributesSetLimits(String attribute, long limit) {
    for (Object value : List.of(limit, Long.toString(limit))) {
      engine.put(attribute, value);
      assertThat(failure("object o; Console.Write(1); while (true) o = new int[10];"))
          .hasMessageContaining("limit")
          .hasCauseInstanceOf(LimitExceededException.class);
    }
    for (Object value : List.of("many", -1)) {
      engine.put(attribute, value);
      assertThat(failure("1")).hasMessageContaining(attribute);
    }
  }

  @Test
  void functionsOfEarlierSourcesStayUntilRedefined() throws Exception {
    engine.eval(
        "class A { public static int One() { return 1; } public static int Two() { return 0; } }");
    engine.eval("class B { public static int Two() { return 2; } }");
    engine.eval("1 + 1");
    assertThat(invocable.invokeFunction("One")).isEqualTo(1);
    assertThat(invocable.invokeFunction("two")).isEqualTo(2);
    assertThat(invocable.invokeFunction("A.Two")).isEqualTo(0);
  }

  @Test
  void invocationPicksTheOverloadAndUsesTheContextsWriter() throws Exception {
    StringWriter out = new StringWriter();
    engine.getContext().setWriter(out);
    engine.eval(
        """
        class A {
          public static void Show(double d) { System.Console.Write("d"); }
          public static void Show(long n) { System.Console.Write("l"); }
          public static void Show(string s) { System.Console.Write("s"); }
          public static void Show(object o) { System.Console.Write("o"); }
          static void Secret() { }
        }
        """);
    for (Object argument : new Object[] {1, 1.5f, "a", true, null}) {
      invocable.invokeFunction("Show", new Object[] {argument});
    }
    assertThat(out).hasToString("ldsos");
    assertThatThrownBy(() -> invocable.invokeFunction("Show"))
        .isInstanceOf(NoSuchMethodException.class);
    assertThatThrownBy(() -> invocable.invokeFunction("Secret"))
        .isInstanceOf(NoSuchMethodException.class);
  }

  @Test
  void objectOutlivesTheRedefinitionOfItsClass() throws Exception {
    Object old = engine.eval("class A { public int N() { return 1; } } new A()");
    engine.eval("class A { public int N() { return 2; } }");
    assertThat(invocable.invokeMethod(old, "N")).isEqualTo(1);
    assertThat(invocable.invokeMethod(invocable.invokeFunction("A"), "N")).isEqualTo(2);
  }

  @Test
  void interfaceThatDoesNotFitGivesNull() throws ScriptException {
    assertThat(invocable.getInterface(IntSupplier.class)).isNull();
    engine.eval("class A { public static int GetAsInt() { return 4; } }");
    assertThat(invocable.getInterface(IntSupplier.class).getAsInt()).isEqualTo(4);
    assertThat(invocable.getInterface(Runnable.class)).isNull();
    assertThatThrownBy(() -> invocable.getInterface(String.class))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> invocable.invokeMethod("text", "length"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void engineScopeHidesGlobalScope() throws ScriptException {
    engine.getContext().setAttribute("x", "global", ScriptContext.GLOBAL_SCOPE);
    engine.put("x", 2);
    assertThat(engine.eval("x * 2")).isEqualTo(4);
  }

  private ScriptException failure(String text) {
    return catchThrowableOfType(ScriptException.class, () -> engine.eval(text));
  }
}
