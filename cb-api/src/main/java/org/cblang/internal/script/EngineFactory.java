package org.cblang.internal.script;

import java.util.List;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.cblang.internal.dialect.StockDialect;
import org.jspecify.annotations.Nullable;

/**
 * Describes one dialect's engine. Every {@code ScriptEngineManager} in the host makes all six
 * factories, so making one loads nothing of the compiler.
 */
public abstract class EngineFactory implements ScriptEngineFactory {
  private final StockDialect dialect;
  private final String programFrame;
  private final String printFrame;

  /** In the frames, {@code %} stands for the statements of a program and for a string literal. */
  private EngineFactory(StockDialect dialect, String programFrame, String printFrame) {
    this.dialect = dialect;
    this.programFrame = programFrame;
    this.printFrame = printFrame;
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return new Engine(this, dialect.get());
  }

  @Override
  public String getEngineName() {
    return dialect.id();
  }

  @Override
  public String getEngineVersion() {
    // Only a jar has a manifest, and so a version.
    return Objects.requireNonNullElse(
        getClass().getPackage().getImplementationVersion(), "unknown");
  }

  @Override
  public List<String> getExtensions() {
    return dialect.extensions();
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("text/x-" + dialect.id());
  }

  @Override
  public List<String> getNames() {
    return List.of(dialect.id(), dialect.title());
  }

  @Override
  public String getLanguageName() {
    return dialect.title();
  }

  @Override
  public String getLanguageVersion() {
    return getEngineVersion();
  }

  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.ENGINE, ScriptEngine.NAME -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      case "THREADING" -> "MULTITHREADED";
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    return object + "." + method + "(" + String.join(", ", arguments) + ")";
  }

  @Override
  public String getOutputStatement(String text) {
    return printFrame.replace("%", '"' + escape(text) + '"');
  }

  @Override
  public String getProgram(String... statements) {
    StringBuilder body = new StringBuilder();
    for (String statement : statements) {
      body.append(statement).append(statement.stripTrailing().endsWith(";") ? "\n" : ";\n");
    }
    return programFrame.replace("%", body);
  }

  String escape(String text) {
    return text.replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("\n", "\\n")
        .replace("\r", "\\r")
        .replace("\t", "\\t");
  }

  /** The factory of {@code cb}. */
  public static final class Cb extends EngineFactory {
    public Cb() {
      super(
          StockDialect.CB,
          "class Program { public static void Main() {\n%} }",
          "System.Console.Write(%)");
    }
  }

  /** The factory of {@code cbplus}. */
  public static final class CbPlus extends EngineFactory {
    public CbPlus() {
      super(StockDialect.CB_PLUS, "%", "System.Console.Write(%)");
    }
  }

  /** The factory of {@code bcsharp}. */
  public static final class BcSharp extends EngineFactory {
    public BcSharp() {
      super(
          StockDialect.BC_SHARP,
          "class Start { Start() : base() { } static void Main(string[] args) {\n%} }",
          "Console.write(%)");
    }
  }

  /** The factory of {@code bemol}. */
  public static final class Bemol extends EngineFactory {
    public Bemol() {
      super(StockDialect.BEMOL, "void Main() {\n%}", "System.Console.Write(%)");
    }
  }

  /** The factory of {@code cflat}. */
  public static final class CFlat extends EngineFactory {
    public CFlat() {
      super(StockDialect.C_FLAT, "%", "print(%)");
    }

    /** C Flat translates no escapes, so only what would end the literal gets one. */
    @Override
    String escape(String text) {
      return text.contains("\"") || text.contains("\n") || text.endsWith("\\")
          ? super.escape(text)
          : text;
    }
  }

  /** The factory of {@code cslang}. */
  public static final class CSlang extends EngineFactory {
    public CSlang() {
      super(StockDialect.CSLANG, "class Program { func @main(): void {\n%} }", "io.@writeStr(%)");
    }
  }
}
