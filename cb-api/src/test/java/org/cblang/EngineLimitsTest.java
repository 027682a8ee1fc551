package org.cblang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleScriptContext;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.cblang.fault.LimitExceededException;
import org.junit.jupiter.api.Test;

/** No way of running a script through {@code javax.script} drops a limit in silence. */
class EngineLimitsTest {
  private static final String COUNT = "int s = 0; for (int i = 0; i < 1000; i++) s++; return s;";

  private final ScriptEngine engine = new ScriptEngineManager().getEngineByName("cbplus");

  @Test
  void otherBindingsKeepTheEnginesLimitsUnlessTheySetTheirOwn() throws ScriptException {
    engine.put("cb.maxSteps", 10L);
    Bindings own = engine.createBindings();
    own.put("cb.maxSteps", 2000L);

    assertStopped(() -> engine.eval(COUNT, engine.createBindings()));
    assertStopped(() -> engine.eval(COUNT, new SimpleScriptContext()));
    assertThat(engine.eval(COUNT, own)).isEqualTo(1000);
  }

  @Test
  void aLimitSetAfterCompilingHolds() throws ScriptException {
    CompiledScript unlimited = ((Compilable) engine).compile(COUNT);
    assertThat(unlimited.eval()).isEqualTo(1000);
    engine.put("cb.maxSteps", 2000L);
    CompiledScript limited = ((Compilable) engine).compile(COUNT);
    Bindings tighter = engine.createBindings();
    tighter.put("cb.maxSteps", 10L);

    assertStopped(() -> unlimited.eval(tighter));
    assertStopped(() -> limited.eval(tighter));
    assertThat(unlimited.eval()).isEqualTo(1000);
    assertThat(limited.eval()).isEqualTo(1000);
  }

  @Test
  void aLimitSetAfterDefiningAFunctionHolds() throws ScriptException {
    engine.eval("class P { public static int Count() { " + COUNT + " } }");
    engine.put("cb.maxSteps", 10L);

    assertStopped(() -> ((Invocable) engine).invokeFunction("Count"));
  }

  @Test
  void stateThatWasMadeWithoutLimitsIsRefusedRatherThanLost() throws Exception {
    engine.eval("class P { static int n; public static int Next() { return ++n; } }");
    assertThat(((Invocable) engine).invokeFunction("Next")).isEqualTo(1);
    engine.put("cb.maxSteps", 10L);

    assertThatThrownBy(() -> ((Invocable) engine).invokeFunction("Next"))
        .isInstanceOf(ScriptException.class)
        .hasMessageEndingWith("set a limit before evaluating it");
  }

  private static void assertStopped(ThrowingCallable call) {
    assertThatThrownBy(call).hasCauseInstanceOf(LimitExceededException.class);
  }
}
