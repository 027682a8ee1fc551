package org.cblang.internal.script;

import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.dialect.Definition;
import org.cblang.internal.host.Exposure;
import org.cblang.internal.host.HostContext;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.SnippetFrame;
import org.cblang.internal.pipeline.Outcome;
import org.cblang.internal.pipeline.Phases;
import org.cblang.internal.pipeline.Pipeline;
import org.cblang.jvm.Limits;
import org.cblang.language.Feature;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/** The engine of one dialect. It is as thread-safe as the context and bindings that it is given. */
final class Engine extends AbstractScriptEngine implements Compilable, Invocable {
  private record Exposed(Map<String, Class<?>> types, Environment environment) {}

  final Functions functions = new Functions();
  private final ScriptEngineFactory factory;
  private final Definition dialect;

  /** Bindings seldom change their types, and inspecting them costs more than a small script. */
  private volatile Exposed lastExposed;

  Engine(ScriptEngineFactory factory, Definition dialect) {
    this.factory = factory;
    this.dialect = dialect;
    lastExposed = new Exposed(Map.of(), dialect.library());
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings();
  }

  @Override
  public @Nullable Object eval(String text, ScriptContext context) throws ScriptException {
    return compile(Source.of(Attributes.fileName(context), text), context).eval(context);
  }

  @Override
  public @Nullable Object eval(Reader reader, ScriptContext context) throws ScriptException {
    return compile(read(reader, context), context).eval(context);
  }

  @Override
  public CompiledScript compile(String text) throws ScriptException {
    return compile(Source.of(Attributes.fileName(context), text), context);
  }

  @Override
  public CompiledScript compile(Reader reader) throws ScriptException {
    return compile(read(reader, context), context);
  }

  private Script compile(Source source, ScriptContext context) throws ScriptException {
    return compile(source, Variables.typesIn(context, source.text()), limits(context));
  }

  Limits limits(ScriptContext context) throws ScriptException {
    return Attributes.limits(context, getContext());
  }

  Script compile(Source source, Map<String, Class<?>> types, Limits limits) throws ScriptException {
    SnippetFrame frame =
        dialect.language().has(Feature.SNIPPETS) ? new SnippetFrame(null, List.of()) : null;
    Outcome outcome =
        new Pipeline(dialect, Phases.STOCK, CompilerLimits.defaults(), limits)
            .run(List.of(source), new HostContext(environment(types), frame), Pipeline.Goal.OUTPUT);
    if (outcome.firstError() != null) {
      throw CbScriptException.ofCompiling(outcome.diagnostics(), outcome.firstError().span());
    }
    return new Script(
        this,
        Objects.requireNonNull(outcome.output()),
        Objects.requireNonNull(outcome.ir()),
        types,
        source,
        limits);
  }

  private Environment environment(Map<String, Class<?>> types) throws ScriptException {
    Exposed exposed = lastExposed;
    if (!exposed.types().equals(types)) {
      try {
        exposed = new Exposed(types, Variables.exposure(types).over(dialect.library()));
      } catch (IllegalArgumentException e) {
        throw new ScriptException(e);
      }
      lastExposed = exposed;
    }
    return exposed.environment();
  }

  private static Source read(Reader reader, ScriptContext context) throws ScriptException {
    try {
      return Source.read(Attributes.fileName(context), reader);
    } catch (IOException e) {
      throw new ScriptException(e);
    }
  }

  @Override
  public @Nullable Object invokeFunction(String name, Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    Functions.Target target = functions.find(name);
    if (target == null) {
      throw new NoSuchMethodException(
          "no evaluated source has a public function named '" + name + "'");
    }
    Script script = target.script().under(limits(context));
    return invoke(script, target.owner(script), null, target.methodName(), arguments);
  }

  @Override
  public @Nullable Object invokeMethod(Object receiver, String name, Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    Script script = Script.of(receiver);
    return invoke(script, receiver.getClass(), receiver, Objects.requireNonNull(name), arguments);
  }

  private @Nullable Object invoke(
      Script script,
      Class<?> owner,
      @Nullable Object receiver,
      @Nullable String method,
      Object @Nullable [] given)
      throws ScriptException, NoSuchMethodException {
    Object[] arguments = given == null ? new Object[0] : given;
    Script.Run run = script.open(context, limits(context));
    try (run) {
      return method == null
          ? construct(script, owner, arguments)
          : script.program.invoke(owner, receiver, method, arguments);
    } catch (CbFault | LimitExceededException e) {
      throw CbScriptException.ofRunning(e);
    }
  }

  private static Object construct(Script script, Class<?> type, Object[] arguments)
      throws NoSuchMethodException {
    if (arguments.length > 0) {
      throw new NoSuchMethodException("only a parameterless constructor can be invoked");
    }
    try {
      return script.program.instantiate(type);
    } catch (IllegalArgumentException e) {
      throw new NoSuchMethodException(e.getMessage());
    }
  }

  @Override
  public <T> @Nullable T getInterface(Class<T> type) {
    for (Method method : requireInterface(type).getMethods()) {
      Functions.Target target = functions.find(method.getName());
      if (Modifier.isAbstract(method.getModifiers())
          && target != null
          && target.methodName() != null) {
        Script script = underCurrentLimits(target.script());
        return ContextBinder.bind(script, target.owner(script), null, type);
      }
    }
    return null;
  }

  @Override
  public <T> @Nullable T getInterface(Object receiver, Class<T> type) {
    Script script = Script.of(receiver);
    return ContextBinder.bind(script, receiver.getClass(), receiver, requireInterface(type));
  }

  private Script underCurrentLimits(Script script) {
    try {
      return script.under(limits(context));
    } catch (ScriptException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  private static <T> Class<T> requireInterface(@Nullable Class<T> type) {
    if (type == null || !type.isInterface() || Exposure.visibleType(type) != type) {
      throw new IllegalArgumentException("not a public, exported interface: " + type);
    }
    return type;
  }
}
