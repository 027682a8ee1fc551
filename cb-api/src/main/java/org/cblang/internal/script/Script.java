package org.cblang.internal.script;

import java.io.Reader;
import java.io.Writer;
import java.util.Map;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.load.LoadedProgram;
import org.cblang.internal.runtime.Globals;
import org.cblang.internal.runtime.Session;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Output;
import org.jspecify.annotations.Nullable;

/** A source that is compiled and loaded. Its evaluations share its static fields. */
final class Script extends CompiledScript {
  /**
   * The global, which no script can spell, by which a program's loader leads back to its script.
   */
  private static final String SELF = "$script";

  private final Engine engine;
  final LoadedProgram program;
  final Map<String, Functions.Target> functions;
  private final Map<String, Class<?>> variableTypes;

  Script(Engine engine, Output output, IrProgram ir, Map<String, Class<?>> variableTypes) {
    this.engine = engine;
    program = LoadedProgram.load(output, Map.of(SELF, this));
    this.variableTypes = variableTypes;
    functions = Functions.of(this, ir);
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
    engine.functions.define(this);
    if (!program.hasEntryPoint()) {
      return null;
    }
    Session session = open(context);
    try (session) {
      return program.run(Attributes.arguments(context));
    } catch (CbFault | LimitExceededException e) {
      throw CbScriptException.ofRunning(e);
    }
  }

  @Override
  public ScriptEngine getEngine() {
    return engine;
  }

  /** Gives this thread the context's console and bindings, until the session is closed. */
  Session open(ScriptContext context) {
    Reader in = context.getReader();
    Writer out = context.getWriter();
    return Session.open(
        in == null ? Reader.nullReader() : in,
        out == null ? Writer.nullWriter() : out,
        new Variables(variableTypes, context));
  }
}
