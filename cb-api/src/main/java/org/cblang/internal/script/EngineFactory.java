package org.cblang.internal.script;

import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.cblang.internal.dialect.StockDialect;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * Describes one dialect's engine. Every {@code ScriptEngineManager} in the host makes all six
 * factories, so making one loads nothing of the compiler.
 */
public abstract class EngineFactory implements ScriptEngineFactory {
  private final StockDialect dialect;
  private final String programFrame;
  private final String printFrame;
  private @Nullable RecentScripts recent;

  /** In the frames, {@code %} stands for the statements of a program and for a string literal. */
  private EngineFactory(StockDialect dialect, String programFrame, String printFrame) {
    this.dialect = dialect;
    this.programFrame = programFrame;
    this.printFrame = printFrame;
  }

  @Override
  public synchronized ScriptEngine getScriptEngine() {
    if (recent == null) {
      recent = new RecentScripts();
    }
    return new Engine(this, dialect.get(), recent);
  }

  @Override
  public String getEngineName() {
    return dialect.id();
  }

  @Override
  public String getEngineVersion() {
    // Only a jar has a version: in its module's descriptor, or on the class path in its manifest.
    ModuleDescriptor module = getClass().getModule().getDescriptor();
    String version =
        module == null
            ? getClass().getPackage().getImplementationVersion()
            : module.rawVersion().orElse(null);
    return Objects.requireNonNullElse(version, "unknown");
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
    // List.of refuses a null, as the interface demands.
    return String.join(".", List.of(object, method))
        + "("
        + String.join(", ", List.of(arguments))
        + ")";
  }

  @Override
  public String getOutputStatement(String text) {
    return printFrame.replace("%", literals().quote(text));
  }

  @Override
  public String getProgram(String... statements) {
    StringBuilder body = new StringBuilder();
    for (String statement : statements) {
      body.append(terminated(statement)).append('\n');
    }
    return programFrame.replace("%", body);
  }

  /** Adds a {@code ;} unless the statement has one, or is of a kind that takes none. */
  private String terminated(String statement) {
    // A comment may end the line.
    String ended = statement + (statement.contains("//") || statement.contains("#") ? "\n;" : ";");
    Source program = Source.of("script", programFrame.replace("%", ended + "\n"));
    boolean isWhole = statement.stripTrailing().endsWith(";") && !statement.contains("//");
    return isWhole || !new Compiler(dialect.get()).parses(program) ? statement : ended;
  }

  Literals literals() {
    return Literals.C_SHARP;
  }

  /** The factory of {@code cb}. */
  public static final class Cb extends EngineFactory {
    public Cb() {
      super(
          StockDialect.CB,
          "class Program { public static void Main() {\n%} }",
          "System.Console.Write(%)");
    }

    @Override
    Literals literals() {
      return Literals.ASCII;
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

    @Override
    Literals literals() {
      return Literals.VERBATIM;
    }
  }

  /** The factory of {@code cslang}. */
  public static final class CSlang extends EngineFactory {
    public CSlang() {
      super(StockDialect.CSLANG, "class Program { func @main(): void {\n%} }", "io.@writeStr(%)");
    }

    @Override
    Literals literals() {
      return Literals.PLAIN;
    }
  }
}
