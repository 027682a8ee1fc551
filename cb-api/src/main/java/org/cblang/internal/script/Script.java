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
import org.cblang.internal.runtime.Session;
import org.cblang.ir.IrProgram;
import org.jspecify.annotations.Nullable;

/** A source that is compiled and loaded. Its evaluations share its static fields. */
final class Script extends CompiledScript {
  private final Engine engine;
  final LoadedProgram program;
  final Map<String, Functions.Target> functions;
  private final Map<String, Class<?>> variableTypes;

  Script(Engine engine, LoadedProgram program, IrProgram ir, Map<String, Class<?>> variableTypes) {
    this.engine = engine;
    this.program = program;
    this.variableTypes = variableTypes;
    functions = Functions.of(this, ir);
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
      throw Failures.ofRunning(e);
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
