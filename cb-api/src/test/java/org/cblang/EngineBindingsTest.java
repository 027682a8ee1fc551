package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;

/** Bindings come late, change their types, and lead to more. */
public class EngineBindingsTest {
  public record Line(int quantity, BigDecimal price) {}

  public sealed interface Payment {}

  public record Cash() implements Payment {}

  public record Card(String brand) implements Payment {}

  public static class Account {
    public Owner getOwner() {
      return new Owner();
    }

    public int close() {
      return 1;
    }
  }

  public static class Owner {
    public String getName() {
      return "Ann";
    }

    public void rename() {}
  }

  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine engine = manager.getEngineByName("cbplus");

  @Test
  void anUnknownNameWaitsForEvalOnceTheHintIsFollowed() throws ScriptException {
    assertThatThrownBy(() -> compile("x + 1"))
        .hasMessageContainingAll("CB3001", "cb.lateBinding to true");
    engine.put("cb.lateBinding", true);
    CompiledScript script = compile("int one = 1;\nreturn x + one;");
    assertThat(with(script, 2)).isEqualTo(3);
    ScriptException unbound = catchThrowableOfType(ScriptException.class, script::eval);
    assertThat(unbound).hasMessageContaining("'x'").hasMessageNotContaining("lateBinding");
    assertThat(unbound.getLineNumber()).isEqualTo(2);
    assertThatThrownBy(() -> compile("x +")).isInstanceOf(ScriptException.class);
    assertThatThrownBy(() -> compile("int n = \"s\";")).isInstanceOf(ScriptException.class);
  }

  @Test
  void aScriptIsCompiledOnceForEachSetOfTypes() throws ScriptException {
    engine.put("x", 1);
    CompiledScript script = compile("class Mark { } return new object[] { x + 1, new Mark() };");
    Set<Class<?>> compilations = new HashSet<>();
    List<Object> sums = new ArrayList<>();
    for (Object x : List.of(1, 1L << 40, 2, 5L, "a")) {
      Object[] result = (Object[]) with(script, x);
      sums.add(result[0]);
      compilations.add(result[1].getClass());
    }
    assertThat(sums).containsExactly(2, (1L << 40) + 1, 3, 6L, "a1");
    assertThat(compilations).hasSize(3);
    assertThat(with(compile("x == null"), null)).isEqualTo(true);
    engine.put("x", new ArrayList<>());
    assertThat(with(compile("x.Count"), List.of(1, 2))).isEqualTo(2);
  }

  @Test
  void aLateNullMayBeAnything() throws ScriptException {
    engine.put("cb.lateBinding", "true");
    CompiledScript length = compile("x?.Length ?? -1");
    assertThat(with(length, null)).isEqualTo(-1);
    assertThat(with(length, "abc")).isEqualTo(3);
    CompiledScript isGold = compile("x == \"gold\"");
    assertThat(with(isGold, null)).isEqualTo(false);
    assertThat(with(isGold, "golden".substring(0, 4))).isEqualTo(true);
  }

  @Test
  void elementsAreUsableOnceTheHintIsFollowed() throws ScriptException {
    engine.put("lines", List.of(new Line(2, new BigDecimal("1.25")), new Line(1, BigDecimal.TEN)));
    assertThatThrownBy(() -> engine.eval("lines[0].Quantity"))
        .hasMessageContaining("cb.expose to model");
    engine.put("cb.expose", "model");
    assertThat(engine.eval("lines[0].Quantity")).isEqualTo(2);
    CompiledScript total = compile("lines.Sum(l => l.Price * l.Quantity)");
    assertThat(total.eval()).isEqualTo(new BigDecimal("12.50"));
    engine.put("lines", List.of());
    assertThat(total.eval()).isEqualTo(BigDecimal.ZERO);
    engine.put("byName", Map.of("a", List.of(new Line(7, BigDecimal.ONE))));
    assertThat(engine.eval("byName[\"a\"][0].Quantity")).isEqualTo(7);
  }

  @Test
  void theModelAddsReadingAndTakesNothingAway() throws ScriptException {
    engine.put("cb.expose", "model");
    engine.put("account", new Account());
    engine.put("log", new ArrayList<>(List.of("a")));
    assertThat(engine.eval("log.Add(1); return account.Owner.Name + account.Close();"))
        .isEqualTo("Ann1");
    for (String closed :
        List.of("account.Owner.Rename();", "account.Owner.getClass()", "new Owner()")) {
      assertThatThrownBy(() -> engine.eval(closed)).hasCauseInstanceOf(CompilationException.class);
    }
  }

  @Test
  void aValueOfASealedTypeCanBeTestedForTheOthers() throws ScriptException {
    engine.put("cb.expose", "model");
    engine.put("cb.lateBinding", true);
    CompiledScript brand = compile("x switch { Card c => c.Brand, Cash => \"cash\" }");
    assertThat(with(brand, new Cash())).isEqualTo("cash");
    assertThat(with(brand, new Card("visa"))).isEqualTo("visa");
    assertThat(with(compile("x.Count(p => p is Card)"), List.of(new Cash(), new Card("a"))))
        .isEqualTo(1);
  }

  @Test
  void resultsAndAssignmentsAreTheJdksValues() throws ScriptException {
    assertThat(engine.eval("1.50m * 2")).isEqualTo(new BigDecimal("3.00"));
    assertThat(engine.eval("new DateOnly(2026, 3, 7)")).isEqualTo(LocalDate.of(2026, 3, 7));
    assertThat(engine.eval("uint.MaxValue")).isEqualTo(0xFFFFFFFFL);
    assertThat(engine.eval("new Dictionary<int, List<decimal>> { [1] = [2m] }"))
        .isEqualTo(Map.of(1, List.of(BigDecimal.valueOf(2))));
    assertThat(engine.eval("new[] { 1m }")).isEqualTo(new BigDecimal[] {BigDecimal.ONE});
    assertThat(((Iterable<?>) engine.eval("new[] { 1 }.Select(n => n * 10m)")).iterator().next())
        .isEqualTo(BigDecimal.TEN);
    assertThat(engine.eval("var l = new List<object>(); l.Add(l); return l;"))
        .isInstanceOf(List.class);
    engine.put("x", null);
    assertThat(engine.eval("x = 10m; return (decimal) x == 10m;")).isEqualTo(true);
    assertThat(engine.get("x")).isEqualTo(BigDecimal.TEN);
  }

  @Test
  void eachEvalOfATextHasStaticFieldsOfItsOwn() throws ScriptException {
    for (String counter :
        List.of(
            "class C { public static int N; } ++C.N",
            "class C<T> { public static int N; } ++C<int>.N")) {
      assertThat(List.of(engine.eval(counter), engine.eval(counter))).containsExactly(1, 1);
    }
  }

  @Test
  void staticFieldsOutlastABindingThatIsOnlyMentioned() throws ScriptException {
    engine.put("x", 1);
    CompiledScript counter = compile("class C { public static int N; } /* not x */ ++C.N");
    assertThat(List.of(with(counter, 1), with(counter, "a"))).containsExactly(1, 2);
  }

  @Test
  void threadsPutWhileOthersEvaluate() throws ScriptException {
    engine.put("x", 1);
    CompiledScript script = compile("x + x");
    CompletableFuture<?> putter =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 20_000; i++) {
                engine.put("name" + i, null);
                engine.put("x", i % 2 == 0 ? (Object) 1 : (Object) 1L);
              }
            });
    do {
      assertThat(script.eval()).isIn(2, 2L);
      assertThat(engine.eval("x * 3")).isIn(3, 3L);
    } while (!putter.isDone());
    putter.join();
    assertThat(engine.getBindings(javax.script.ScriptContext.ENGINE_SCOPE)).hasSize(20_001);
  }

  @Test
  void aWrongSettingIsNamed() {
    engine.put("cb.expose", "all");
    assertThatThrownBy(() -> engine.eval("1"))
        .hasMessageContaining("cb.expose must be model or bindings");
  }

  private CompiledScript compile(String text) throws ScriptException {
    return ((Compilable) engine).compile(text);
  }

  private static Object with(CompiledScript script, Object x) throws ScriptException {
    return script.eval(new SimpleBindings(Collections.singletonMap("x", x)));
  }
}
