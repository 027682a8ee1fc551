package org.cblang.internal.script;

import java.io.IOException;
import java.io.Reader;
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
import org.cblang.internal.load.Results;
import org.cblang.jvm.Limits;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/** The engine of one dialect. Thread-safe, as are the bindings that it makes. */
final class Engine extends AbstractScriptEngine implements Compilable, Invocable {
  final Functions functions = new Functions();
  final Compiler compiler;
  private final ScriptEngineFactory factory;
  private final RecentScripts recent;

  Engine(ScriptEngineFactory factory, Definition dialect, RecentScripts recent) {
    super(new SimpleBindings(new SharedValues()));
    this.factory = factory;
    this.recent = recent;
    compiler = new Compiler(dialect);
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings(new SharedValues());
  }

  @Override
  public @Nullable Object eval(String text, ScriptContext context) throws ScriptException {
    return eval(Source.of(Attributes.fileName(context), Objects.requireNonNull(text)), context);
  }

  @Override
  public @Nullable Object eval(Reader reader, ScriptContext context) throws ScriptException {
    return eval(read(reader, context), context);
  }

  /** A text that leaves nothing behind in static fields need not be compiled again. */
  private @Nullable Object eval(Source source, ScriptContext context) throws ScriptException {
    Limits limits = limits(context);
    boolean asModel = Attributes.exposesModel(context, getContext());
    Script known = recent.find(source.text());
    boolean serves =
        known != null
            && known.source.name().equals(source.name())
            && known.limits.equals(limits)
            && known.asModel == asModel
            && Objects.equals(clockOf(known.getEngine()), clockOf(this));
    Script script = known != null && serves ? known : new Script(this, source, limits, asModel);
    Bound bound = script.boundIn(context);
    Variant variant = script.variantFor(bound);
    if (!serves && !variant.hasState) {
      recent.add(script);
    }
    return run(variant, bound);
  }

  private static @Nullable Object clockOf(Engine engine) {
    return engine.getContext().getAttribute(Attributes.CLOCK);
  }

  @Nullable Object run(Variant compiled, Bound bound) throws ScriptException {
    Limits limits = limits(bound.context);
    Variant variant = compiled.under(limits);
    functions.define(variant);
    if (!variant.program.hasEntryPoint()) {
      return null;
    }
    Variant.Run run = variant.open(this, bound, limits);
    try (run) {
      return Results.inJava(
          variant.program.run(Attributes.arguments(bound.context)), variant.program);
    } catch (CbFault | LimitExceededException e) {
      throw CbScriptException.ofRunning(e);
    }
  }

  @Override
  public CompiledScript compile(String text) throws ScriptException {
    return compile(Source.of(Attributes.fileName(context), Objects.requireNonNull(text)));
  }

  @Override
  public CompiledScript compile(Reader reader) throws ScriptException {
    return compile(read(reader, context));
  }

  private Script compile(Source source) throws ScriptException {
    return new Script(this, source, limits(context), Attributes.exposesModel(context, context))
        .prepare(context, Attributes.bindsLate(context));
  }

  Limits limits(ScriptContext context) throws ScriptException {
    return Attributes.limits(context, getContext());
  }

  private static Source read(Reader reader, ScriptContext context) throws ScriptException {
    try {
      return Source.read(Attributes.fileName(context), Objects.requireNonNull(reader));
    } catch (IOException e) {
      throw new ScriptException(e);
    }
  }

  @Override
  public @Nullable Object invokeFunction(String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    return new Invoker(this)
        .function(Objects.requireNonNull(name), arguments == null ? new Object[0] : arguments);
  }

  @Override
  public @Nullable Object invokeMethod(
      Object receiver, String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    return new Invoker(this)
        .method(
            receiver, Objects.requireNonNull(name), arguments == null ? new Object[0] : arguments);
  }

  @Override
  public <T> @Nullable T getInterface(Class<T> type) {
    try {
      return new Invoker(this).functionsAs(requireInterface(type));
    } catch (ScriptException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  @Override
  public <T> @Nullable T getInterface(Object receiver, Class<T> type) {
    return new Invoker(this).methodsAs(receiver, requireInterface(type));
  }

  private static <T> Class<T> requireInterface(@Nullable Class<T> type) {
    if (type == null || !type.isInterface() || type.isSealed()) {
      throw new IllegalArgumentException("not an interface that can be implemented: " + type);
    }
    return type;
  }
}
