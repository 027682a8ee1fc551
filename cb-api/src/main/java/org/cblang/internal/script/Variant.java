package org.cblang.internal.script;

import java.io.Reader;
import java.io.Writer;
import java.lang.reflect.Type;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import org.cblang.internal.load.LoadedProgram;
import org.cblang.internal.load.LoaderPool;
import org.cblang.internal.pipeline.Outcome;
import org.cblang.internal.runtime.Globals;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.runtime.process.ScriptClock;
import org.cblang.internal.runtime.process.Session;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrProgram;
import org.cblang.jvm.JvmBackend;
import org.cblang.jvm.Limits;
import org.cblang.jvm.ScriptBudget;
import org.cblang.phase.Output;
import org.jspecify.annotations.Nullable;

/** A script, compiled for one set of binding types and loaded. Its runs share its static fields. */
final class Variant implements ScriptClock.Source {
  /**
   * The global, which no script can spell, by which a program's loader leads back here. The suffix
   * of its classes ends it.
   */
  private static final String SELF = "$script";

  /** Builds the checks into a program, and leaves the amounts to each call. */
  private static final Limits CHECKS_ONLY = Limits.none().withMaxCallDepth(Integer.MAX_VALUE - 1);

  final Script script;
  final Map<String, Type> types;
  final LoadedProgram program;
  final List<Function> functions;

  /** Whether a run can tell that it is not the first. */
  final boolean hasState;

  /**
   * Those of {@link #types} that values must fit. State is not given up for a word in a comment.
   */
  final Map<String, Type> needed;

  private final boolean asModel;
  private final Limits compiledLimits;
  private final boolean hasStaticFields;
  private volatile boolean hasRun;

  /** Stands in for a variant that was compiled without checks, once a limit is set. */
  private volatile @Nullable Variant limited;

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

  Variant(
      Script script, Outcome compiled, Map<String, Type> types, boolean asModel, Limits limits) {
    this.script = script;
    this.types = types;
    this.asModel = asModel;
    compiledLimits = limits;
    Output files = Objects.requireNonNull(compiled.output());
    Map<String, Object> globals = new HashMap<>(4);
    globals.put(SELF.concat(LoaderPool.suffixOf(files)), this);
    ScriptClock.addTo(globals, this);
    program = script.compiler.loaders.load(files, globals);
    IrProgram ir = Objects.requireNonNull(compiled.ir());
    boolean fields = false;
    boolean initializers = false;
    for (IrClass type : ir.classes()) {
      if (type.symbol().superclass() == null
          || type.symbol().superclass().symbol().javaClass() != CbEnum.class) {
        fields |= LoaderPool.hasStaticState(type);
        initializers |= type.staticInitializer() != null;
      }
    }
    hasStaticFields = fields;
    hasState = fields || initializers;
    needed = hasState ? new UsedVariables().among(types, ir) : types;
    functions = Function.of(this, ir);
  }

  /** Returns the variant that made an object, however long ago. */
  static Variant of(@Nullable Object object) {
    if (object != null
        && object.getClass().getClassLoader() instanceof Globals globals
        && globals.global(SELF + ClassNames.suffixOf(object.getClass().getName()))
            instanceof Variant variant) {
      return variant;
    }
    throw new IllegalArgumentException(
        "not an object of a script's class: "
            + (object == null ? null : object.getClass().getName()));
  }

  /** Returns a variant that can obey limits: this one, or the same compiled again with checks. */
  Variant under(Limits limits) throws ScriptException {
    Variant checked = limited;
    if (checked != null && (hasStaticFields || !limits.equals(Limits.none()))) {
      return checked;
    }
    return canObey(limits) || (hasRun && hasStaticFields) ? this : withChecks();
  }

  private synchronized Variant withChecks() throws ScriptException {
    Variant checked = limited;
    if (checked == null) {
      Outcome outcome = script.compiler.compile(script.source, types, asModel, CHECKS_ONLY);
      if (outcome.firstError() != null) {
        throw CbScriptException.ofCompiling(outcome.diagnostics(), outcome.firstError().span());
      }
      checked = new Variant(script, outcome, types, asModel, CHECKS_ONLY);
      limited = checked;
    }
    return checked;
  }

  private boolean canObey(Limits limits) {
    return (!compiledLimits.equals(Limits.none()) || limits.equals(Limits.none()))
        && (countsDepth(compiledLimits) || !countsDepth(limits));
  }

  private static boolean countsDepth(Limits limits) {
    return !limits.equals(limits.withMaxCallDepth(Integer.MAX_VALUE));
  }

  /** An object that the host calls outside any evaluation has the engine's clock. */
  @Override
  public @Nullable Clock clock() {
    Clock ofRun = Session.current().clock();
    return ofRun == null
            && script.getEngine().getContext().getAttribute(Attributes.CLOCK)
                instanceof Clock ofEngine
        ? ofEngine
        : ofRun;
  }

  /**
   * Gives this thread the context's console, clock, bindings and limits, until the run is closed.
   */
  Run open(Engine engine, Bound bound, Limits limits) throws ScriptException {
    if (!canObey(limits)) {
      throw new ScriptException(
          "'"
              + script.source.name()
              + "' has run without such limits, and its objects and static fields cannot be moved under "
              + limits
              + "; set a limit before evaluating it");
    }
    if (!hasRun) {
      hasRun = true;
    }
    ScriptContext context = bound.context;
    Clock clock = Attributes.clock(context, engine.getContext());
    Reader in = context.getReader();
    Writer out = context.getWriter();
    Session session =
        Session.open(
            in == null ? Reader.nullReader() : in,
            out == null ? Writer.nullWriter() : out,
            context.getErrorWriter(),
            new Variables(types, bound));
    session.setClock(clock);
    boolean builtIn = limits.equals(compiledLimits) || limits.equals(Limits.none());
    return new Run(session, builtIn ? null : new JvmBackend(compiledLimits).openBudget(limits));
  }
}
