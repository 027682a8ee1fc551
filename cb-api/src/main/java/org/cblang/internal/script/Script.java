package org.cblang.internal.script;

import java.io.Reader;
import java.io.Writer;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.load.LoadedProgram;
import org.cblang.internal.runtime.Globals;
import org.cblang.internal.runtime.ScriptClock;
import org.cblang.internal.runtime.Session;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrProgram;
import org.cblang.jvm.Limits;
import org.cblang.jvm.ScriptBudget;
import org.cblang.phase.Output;
import org.cblang.source.Source;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** A source that is compiled and loaded. Its evaluations share its static fields. */
final class Script extends CompiledScript implements ScriptClock.Source {
  /**
   * The global, which no script can spell, by which a program's loader leads back to its script.
   */
  private static final String SELF = "$script";

  /** Builds the checks into a program, and leaves the amounts to each call. */
  private static final Limits CHECKS_ONLY = Limits.none().withMaxCallDepth(Integer.MAX_VALUE - 1);

  private final Engine engine;
  final LoadedProgram program;
  final Map<String, Functions.Target> functions;
  private final Map<String, Class<?>> variableTypes;

  private final Source source;
  private final Limits compiledLimits;
  private final boolean hasStaticFields;
  private volatile boolean hasRun;

  /** Stands in for a script that was compiled without checks, once a limit is set. */
  private volatile @Nullable Script limited;

  /** What a call holds open. */
  record Run(Session session, @Nullable ScriptBudget budget) implements AutoCloseable {
    @Override
    public void close() {
      if (budget != null) {
        budget.close();
      }
      session.close();
    }
  }

  Script(
      Engine engine,
      Output output,
      IrProgram ir,
      Map<String, Class<?>> variableTypes,
      Source source,
      Limits limits) {
    this.engine = engine;
    Map<String, Object> globals = new HashMap<>(Map.of(SELF, this));
    ScriptClock.addTo(globals, this);
    program = LoadedProgram.load(output, globals);
    this.variableTypes = variableTypes;
    this.source = source;
    compiledLimits = limits;
    hasStaticFields = hasStaticFields(ir);
    functions = Functions.of(this, ir);
  }

  private static boolean hasStaticFields(IrProgram ir) {
    for (IrClass type : ir.classes()) {
      for (FieldSymbol field : type.fields()) {
        if (field.isStatic() && !field.modifiers().contains(Modifier.SYNTHETIC)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns a script that can obey limits: this one, or its source compiled again with checks. */
  Script under(Limits limits) throws ScriptException {
    Script checked = limited;
    if (checked != null && (hasStaticFields || !limits.equals(Limits.none()))) {
      return checked;
    }
    if (canObey(limits) || (hasRun && hasStaticFields)) {
      return this;
    }
    checked = engine.compile(source, variableTypes, CHECKS_ONLY);
    limited = checked;
    return checked;
  }

  private boolean canObey(Limits limits) {
    return (!compiledLimits.equals(Limits.none()) || limits.equals(Limits.none()))
        && (countsDepth(compiledLimits) || !countsDepth(limits));
  }

  private static boolean countsDepth(Limits limits) {
    return !limits.equals(limits.withMaxCallDepth(Integer.MAX_VALUE));
  }

  /** Returns the script that made an object, however long ago. */
  static Script of(@Nullable Object object) {
    if (object != null
        && object.getClass().getClassLoader() instanceof Globals globals
        && globals.global(SELF) instanceof Script script) {
      return script;
    }
    throw new IllegalArgumentException(
        "not an object of a script's class: "
            + (object == null ? null : object.getClass().getName()));
  }

  @Override
  public @Nullable Object eval(ScriptContext context) throws ScriptException {
    Limits limits = engine.limits(context);
    Script script = under(limits);
    engine.functions.define(script);
    if (!program.hasEntryPoint()) {
      return null;
    }
    Run run = script.open(context, limits);
    try (run) {
      return script.program.run(Attributes.arguments(context));
    } catch (CbFault | LimitExceededException e) {
      throw CbScriptException.ofRunning(e);
    }
  }

  @Override
  public ScriptEngine getEngine() {
    return engine;
  }

  /** An object that the host calls outside any evaluation has the engine's clock. */
  @Override
  public @Nullable Clock clock() {
    Clock ofRun = Session.current().clock();
    return ofRun == null
            && engine.getContext().getAttribute(Attributes.CLOCK) instanceof Clock ofEngine
        ? ofEngine
        : ofRun;
  }

  /**
   * Gives this thread the context's console, clock, bindings and limits, until the run is closed.
   */
  Run open(ScriptContext context, Limits limits) throws ScriptException {
    if (!canObey(limits)) {
      throw new ScriptException(
          "'"
              + source.name()
              + "' has run without such limits, and its objects and static fields cannot be moved under "
              + limits
              + "; set a limit before evaluating it");
    }
    if (!hasRun) {
      hasRun = true;
    }
    Clock clock = Attributes.clock(context, engine.getContext());
    Reader in = context.getReader();
    Writer out = context.getWriter();
    Session session =
        Session.open(
            in == null ? Reader.nullReader() : in,
            out == null ? Writer.nullWriter() : out,
            context.getErrorWriter(),
            new Variables(variableTypes, context));
    session.setClock(clock);
    boolean builtIn = limits.equals(compiledLimits) || limits.equals(Limits.none());
    return new Run(session, builtIn ? null : ScriptBudget.open(limits));
  }
}
