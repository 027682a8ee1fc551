package org.cblang.bench;

import groovy.lang.GroovyClassLoader;
import io.jactl.Jactl;
import java.io.StringReader;
import java.io.StringWriter;
import java.time.Duration;
import java.util.HashMap;
import java.util.Objects;
import java.util.concurrent.Callable;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleScriptContext;
import org.cblang.CbCompiler;
import org.cblang.CbProgram;
import org.cblang.jvm.Limits;
import org.cblang.source.Source;
import org.codehaus.janino.SimpleCompiler;

/** A way to get from source to a program that can be run for its output. */
public enum Peer {
  CB,
  CB_LIMITED,
  CB_ENGINE,
  CB_ENGINE_LIMITED,
  JANINO,
  JAVAC,
  GROOVY,
  JACTL;

  private static final long HUGE = Long.MAX_VALUE / 4;
  private static final long HOUR_MILLIS = 3_600_000;

  /** Compiles a source, which this peer's {@link #translate} gave. */
  @FunctionalInterface
  interface Compiler {
    Callable<Object> compile(String source) throws Exception;
  }

  /** Limits of steps, time and allocation that are all counted but never reached. */
  static Limits generousLimits() {
    return Limits.none()
        .withMaxSteps(HUGE)
        .withTimeout(Duration.ofMillis(HOUR_MILLIS))
        .withMaxAllocatedBytes(HUGE);
  }

  /** Returns the limits that this peer's scripts are compiled with. */
  Limits limits() {
    return this == CB_LIMITED ? generousLimits() : Limits.none();
  }

  /** Returns a Cb program in this peer's language. */
  String translate(String cb) {
    return switch (this) {
      case CB, CB_LIMITED, CB_ENGINE, CB_ENGINE_LIMITED -> cb;
      case JANINO, JAVAC -> Twins.java(cb);
      case GROOVY ->
          Twins.java(cb).replace("public class", "@groovy.transform.CompileStatic class");
      case JACTL -> Twins.jactl(cb);
    };
  }

  /** Makes what a host would make once and keep. */
  Compiler newCompiler() {
    return switch (this) {
      case CB, CB_LIMITED -> cb(CbCompiler.builder().limits(limits()).build());
      case CB_ENGINE, CB_ENGINE_LIMITED -> engine(this == CB_ENGINE_LIMITED);
      case JANINO -> Peer::janino;
      case JAVAC -> source -> main(InMemoryJavac.compile(source).loadClass("Program"));
      case GROOVY -> source -> main(new GroovyClassLoader().parseClass(source));
      case JACTL ->
          source -> {
            var script = Jactl.compileScript(source, new HashMap<>());
            return () -> script.eval(new HashMap<>());
          };
    };
  }

  private static Compiler cb(CbCompiler compiler) {
    return source -> {
      CbProgram program = compiler.compile(Source.of("bench.cb", source)).load();
      return () -> {
        StringWriter out = new StringWriter();
        program.run(new StringReader(""), out);
        return out;
      };
    };
  }

  private static Compiler engine(boolean limited) {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("cb");
    if (limited) {
      engine.put("cb.maxSteps", HUGE);
      engine.put("cb.timeoutMillis", HOUR_MILLIS);
      engine.put("cb.maxAllocatedBytes", HUGE);
    }
    ScriptContext context = new SimpleScriptContext();
    return source -> {
      CompiledScript script = ((Compilable) engine).compile(source);
      return () -> eval(script, context);
    };
  }

  private static Object eval(CompiledScript script, ScriptContext context) throws ScriptException {
    StringWriter out = new StringWriter();
    context.setWriter(out);
    script.eval(context);
    return out;
  }

  private static Callable<Object> janino(String source) throws Exception {
    SimpleCompiler compiler = new SimpleCompiler();
    compiler.cook(source);
    return main(compiler.getClassLoader().loadClass("Program"));
  }

  private static Callable<Object> main(Class<?> program) throws NoSuchMethodException {
    var main = program.getMethod("Main");
    return () -> Objects.requireNonNull(main.invoke(null));
  }
}
