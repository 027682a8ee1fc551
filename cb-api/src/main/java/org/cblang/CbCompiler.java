package org.cblang;

import java.lang.reflect.Type;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cblang.editor.Editor;
import org.cblang.internal.dialect.Definition;
import org.cblang.internal.editor.EditorService;
import org.cblang.internal.host.Exposure;
import org.cblang.internal.host.HostContext;
import org.cblang.internal.model.Environment;
import org.cblang.internal.pipeline.Phases;
import org.cblang.internal.pipeline.Pipeline;
import org.cblang.internal.pipeline.SnippetFrames;
import org.cblang.internal.runtime.process.ScriptClock;
import org.cblang.jvm.JvmBackend;
import org.cblang.jvm.Limits;
import org.cblang.jvm.ScriptBudget;
import org.cblang.language.Feature;
import org.cblang.phase.Backend;
import org.cblang.phase.Checker;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.Optimizer;
import org.cblang.phase.Parser;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * Compiles scripts. Immutable and thread-safe: build one and keep it, since it inspects the exposed
 * types only once. It holds on to nothing that it compiled.
 *
 * <pre>{@code
 * CbCompiler compiler = CbCompiler.builder().dialect(Dialect.CB_PLUS).expose(Order.class).build();
 * PricingRule rule = compiler.compile(text).load().newInstance("Discount", PricingRule.class);
 * }</pre>
 *
 * <p>Errors in a script are values: {@link Compilation#diagnostics}. A custom phase that returns
 * null or invalid IR is named in an {@link IllegalStateException}; what one throws is passed on.
 */
public final class CbCompiler {
  private final Builder settings;
  private final Environment environment;
  private final Map<String, Object> globals;
  private final Pipeline pipeline;

  private CbCompiler(Builder settings) {
    this.settings = settings;
    Definition dialect = settings.dialect.definition();
    environment = settings.exposure.over(dialect.library());
    globals = Map.copyOf(settings.globals);
    Pipeline plain =
        new Pipeline(dialect, settings.phases(), settings.compilerLimits, settings.limits);
    pipeline = settings.sharedCode.isEmpty() ? plain : withSharedCode(plain);
  }

  private Pipeline withSharedCode(Pipeline plain) {
    Pipeline.Sharing sharing =
        plain.share(List.copyOf(settings.sharedCode), programContext(), globals);
    if (sharing.users() == null) {
      throw new CompilationException(sharing.diagnostics());
    }
    return sharing.users();
  }

  /**
   * Starts a compiler of strict Cb with the stock phases, nothing exposed and no run-time limits.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a compiler with the settings of this one. */
  public Builder toBuilder() {
    return new Builder(settings);
  }

  /**
   * Lists all that scripts can reach of the host, sorted, to review it or pin it in a test. Each
   * line has a Java class, and then one of its names, a named object or a member: {@code
   * shop.Order: getTotal()}. What the dialect's own library has is not listed.
   */
  public List<String> exposed() {
    return Exposure.listing(environment);
  }

  /**
   * Opens a budget that bounds and measures this thread's calls into scripts, until it is closed.
   *
   * @throws IllegalStateException if this compiler's scripts lack the checks for it: it has no
   *     {@linkplain Builder#limits limits}, or no call depth though the budget has one
   */
  public ScriptBudget openBudget(Limits tighter) {
    JvmBackend backend =
        settings.backend instanceof JvmBackend own ? own : new JvmBackend(settings.limits);
    return backend.openBudget(tighter);
  }

  /** Compiles a text, which diagnostics call {@code script}. */
  public Compilation compile(String text) {
    return compile(Source.of("script", text));
  }

  /** Compiles one or more sources as one program. */
  public Compilation compile(Source... sources) {
    return compile(List.of(sources));
  }

  /** Compiles one or more sources as one program. */
  public Compilation compile(List<Source> sources) {
    return compileThrough(Phase.GENERATE, sources);
  }

  /** Compiles one or more sources, and stops after a phase. */
  public Compilation compileThrough(Phase last, Source... sources) {
    return compileThrough(last, List.of(sources));
  }

  /**
   * Compiles one or more sources, and stops after a phase.
   *
   * @throws IllegalArgumentException if there is no source
   */
  public Compilation compileThrough(Phase last, List<Source> sources) {
    return new Compilation(pipeline.run(atLeastOne(sources), programContext(), last.goal), globals);
  }

  private static List<Source> atLeastOne(List<Source> sources) {
    if (sources.isEmpty()) {
      throw new IllegalArgumentException("there is no source to compile");
    }
    return List.copyOf(sources);
  }

  /**
   * Compiles and loads an expression, or statements with {@code return}, as the one abstract method
   * of an interface. Diagnostics call the text {@code snippet}.
   *
   * @param parameterNames what the snippet calls each parameter of that method
   * @throws CompilationException if the snippet has errors
   * @throws IllegalArgumentException if the type is not a public functional interface, or the names
   *     do not fit its method
   * @throws IllegalStateException if the dialect lacks {@link Feature#SNIPPETS}; Cb+ has it
   */
  public <T> T snippet(Class<T> type, String text, String... parameterNames) {
    return snippet(type, Source.of("snippet", text), parameterNames);
  }

  /** As {@link #snippet(Class, String, String...)}, for a text with a name. */
  public <T> T snippet(Class<T> type, Source source, String... parameterNames) {
    return type.cast(compileSnippet(type, source, parameterNames).load().newSnippet());
  }

  /** As {@link #snippet(Class, String, String...)}, for a generic interface. */
  public <T> T snippet(GenericType<T> type, String text, String... parameterNames) {
    return snippet(type, Source.of("snippet", text), parameterNames);
  }

  /** As {@link #snippet(Class, String, String...)}, for a generic interface and a named text. */
  public <T> T snippet(GenericType<T> type, Source source, String... parameterNames) {
    Object snippet = compileSnippet(type.type(), source, parameterNames).load().newSnippet();
    return type.rawType().cast(snippet);
  }

  /**
   * Compiles a snippet without loading it, for a host that wants its diagnostics or its IR as
   * values. {@code load().bind(type)} then gives the instance.
   *
   * @param type the interface's {@code Class}, or the {@link GenericType#type} of a generic one
   * @throws IllegalArgumentException as {@link #snippet(Class, String, String...)} does
   * @throws IllegalStateException if the dialect lacks {@link Feature#SNIPPETS}
   */
  public Compilation compileSnippet(Type type, Source source, String... parameterNames) {
    HostContext host = snippetContext(type, parameterNames);
    return new Compilation(pipeline.run(List.of(source), host, Pipeline.Goal.OUTPUT), globals);
  }

  /**
   * Compiles and loads many snippets of one interface, in a fraction of the time and memory that
   * they would take one by one. Each keeps its own name, lines and limits. They share a class
   * loader, and so are unloaded together.
   *
   * @return an object for each source, in order
   * @throws CompilationException with the diagnostics of all that have errors, if any has
   * @throws IllegalArgumentException as {@link #snippet(Class, String, String...)} does
   * @throws IllegalStateException if the dialect lacks {@link Feature#SNIPPETS}
   */
  public <T> List<T> snippets(Class<T> type, List<Source> sources, String... parameterNames) {
    return CompiledSnippet.instancesOf(compileSnippets(type, sources, parameterNames));
  }

  /** As {@link #snippets(Class, List, String...)}, for a generic interface. */
  public <T> List<T> snippets(GenericType<T> type, List<Source> sources, String... parameterNames) {
    return CompiledSnippet.instancesOf(compileSnippets(type, sources, parameterNames));
  }

  /**
   * As {@link #snippets(Class, List, String...)}, but gives each snippet's diagnostics as values,
   * so that a broken one does not stop the rest.
   */
  public <T> List<CompiledSnippet<T>> compileSnippets(
      Class<T> type, List<Source> sources, String... parameterNames) {
    return CompiledSnippet.compile(
        pipeline, sources, snippetContext(type, parameterNames), globals, type);
  }

  /** As {@link #compileSnippets(Class, List, String...)}, for a generic interface. */
  public <T> List<CompiledSnippet<T>> compileSnippets(
      GenericType<T> type, List<Source> sources, String... parameterNames) {
    HostContext host = snippetContext(type.type(), parameterNames);
    return CompiledSnippet.compile(pipeline, sources, host, globals, type.rawType());
  }

  /**
   * Compiles and loads a snippet so that its calls can be explained.
   *
   * @throws CompilationException if the snippet has errors
   * @throws IllegalArgumentException as {@link #snippet(Class, String, String...)} does
   * @throws IllegalStateException if the dialect lacks {@link Feature#SNIPPETS}
   */
  public <T> Explainer<T> explainer(Class<T> type, Source source, String... parameterNames) {
    return explainer(snippetContext(type, parameterNames), type, source);
  }

  /** As {@link #explainer(Class, Source, String...)}, for a generic interface. */
  public <T> Explainer<T> explainer(GenericType<T> type, Source source, String... parameterNames) {
    return explainer(snippetContext(type.type(), parameterNames), type.rawType(), source);
  }

  private <T> Explainer<T> explainer(HostContext host, Class<T> type, Source source) {
    return Explainer.compile(
        pipeline, List.of(source), host, globals, program -> type.cast(program.newSnippet()));
  }

  /**
   * Compiles and loads one or more sources as a program whose calls can be explained.
   *
   * @throws CompilationException if it has errors
   * @throws IllegalArgumentException if there is no source
   */
  public Explainer<CbProgram> explainer(Source... sources) {
    return Explainer.compile(
        pipeline, atLeastOne(List.of(sources)), programContext(), globals, program -> program);
  }

  /** Returns what an editor asks about the programs that {@link #compile} takes. */
  public Editor editor() {
    return editor(programContext());
  }

  /**
   * Returns what an editor asks about snippets of an interface.
   *
   * @param type the interface's {@code Class}, or the {@link GenericType#type} of a generic one
   * @throws IllegalArgumentException as {@link #snippet(Class, String, String...)} does
   * @throws IllegalStateException if the dialect lacks {@link Feature#SNIPPETS}
   */
  public Editor snippetEditor(Type type, String... parameterNames) {
    return editor(snippetContext(type, parameterNames));
  }

  private Editor editor(HostContext host) {
    return EditorService.of(settings.dialect.definition().language(), pipeline, host);
  }

  private HostContext programContext() {
    return new HostContext(environment, null);
  }

  private HostContext snippetContext(Type type, String[] parameterNames) {
    if (!settings.dialect.definition().language().has(Feature.SNIPPETS)) {
      throw new IllegalStateException(settings.dialect + " has no snippets; use Dialect.CB_PLUS");
    }
    return new HostContext(
        environment, SnippetFrames.of(environment, type, List.of(parameterNames)));
  }

  /** Collects a compiler's settings. Not thread-safe; later changes do not affect what it built. */
  public static final class Builder {
    private Dialect dialect = Dialect.CB;
    private Exposure exposure = Exposure.NONE;
    private final Map<String, Object> globals = new HashMap<>();
    private final List<Source> sharedCode = new ArrayList<>();
    private Limits limits = Limits.none();
    private CompilerLimits compilerLimits = CompilerLimits.defaults();
    private @Nullable Parser parser;
    private @Nullable Checker checker;
    private boolean optimize = true;
    private @Nullable Optimizer optimizer;
    private final List<Optimizer> addedOptimizers = new ArrayList<>();
    private @Nullable Backend backend;

    private Builder() {}

    private Builder(Builder other) {
      dialect = other.dialect;
      exposure = other.exposure;
      globals.putAll(other.globals);
      sharedCode.addAll(other.sharedCode);
      limits = other.limits;
      compilerLimits = other.compilerLimits;
      parser = other.parser;
      checker = other.checker;
      optimize = other.optimize;
      optimizer = other.optimizer;
      addedOptimizers.addAll(other.addedOptimizers);
      backend = other.backend;
    }

    /** Sets the language; {@link Dialect#CB} by default. */
    public Builder dialect(Dialect dialect) {
      this.dialect = Objects.requireNonNull(dialect);
      return this;
    }

    /**
     * Lets scripts name these types and use their public members, in Java's spelling or C#'s. That
     * includes neither {@code getClass}, {@code wait} and {@code notify}, nor the members of the
     * types that they return.
     */
    public Builder expose(Class<?>... types) {
      for (Class<?> type : types) {
        exposure = exposure.type(type);
      }
      return this;
    }

    /**
     * Exposes a type with only some members. The choice also narrows every other exposure of that
     * type, earlier or later, so it can be joined with {@link #exposeAs}. The members of an exposed
     * supertype stay.
     *
     * @param members names in Java's spelling or C#'s; {@code "new"} stands for the constructors
     */
    public Builder exposeMembers(Class<?> type, String... members) {
      exposure = exposure.members(type, List.of(members));
      return this;
    }

    /**
     * Gives scripts a read-only view of these types, and of every type that their getters lead to
     * through type arguments, arrays and the permitted subtypes of sealed types. Scripts get the
     * types' names, getters, record components and enum constants, and can read public fields; they
     * get no setter, constructor or other method. The view stops at the JDK's own classes, but for
     * its numbers, dates, enums and collections.
     *
     * <p>{@link #expose} opens more of one type, and {@link #exposeMembers} less.
     */
    public Builder exposeModel(Class<?>... roots) {
      for (Class<?> root : roots) {
        exposure = exposure.model(root);
      }
      return this;
    }

    /** Exposes a type under another name. */
    public Builder exposeAs(String name, Class<?> type) {
      exposure = exposure.type(name, type);
      return this;
    }

    /**
     * Gives scripts a named object, with the public members of its class, or of its nearest public
     * supertype, unless {@link #exposeMembers} chooses some.
     */
    public Builder exposeObject(String name, Object value) {
      return global(exposure.object(name, Exposure.visibleType(value.getClass())), name, value);
    }

    /** Gives scripts a named object, of which they see only the given type. */
    public <T> Builder exposeObject(String name, Class<T> type, T value) {
      return global(exposure.object(name, type), name, value);
    }

    /** Gives scripts a named object of a generic type. */
    public <T> Builder exposeObject(String name, GenericType<T> type, T value) {
      return global(exposure.object(name, type.type()), name, value);
    }

    /** Gives scripts a function, whose signature is that of a functional interface. */
    public <T> Builder exposeFunction(String name, Class<T> type, T function) {
      return global(exposure.function(name, type), name, function);
    }

    /** Gives scripts a function, whose signature is that of a generic functional interface. */
    public <T> Builder exposeFunction(String name, GenericType<T> type, T function) {
      return global(exposure.function(name, type.type()), name, function);
    }

    /**
     * Adds sources whose types and {@code global using} directives every program and snippet can
     * use. {@link #build} compiles them once, with the compiler's other settings. Their code runs
     * under its caller's limits, and their static fields exist once for the compiler. A program's
     * {@linkplain Compilation#output output} does not hold them.
     */
    public Builder sharedCode(Source... sources) {
      sharedCode.addAll(List.of(sources));
      return this;
    }

    /** Bounds running scripts; none by default. A custom {@link #backend} takes its own. */
    public Builder limits(Limits limits) {
      this.limits = Objects.requireNonNull(limits);
      return this;
    }

    /**
     * Sets what {@code DateTime.Now} reads, and the zone that is local to scripts. The default is
     * the system's time in UTC, whatever the JVM's own zone is.
     */
    public Builder clock(Clock clock) {
      ScriptClock.addTo(globals, Objects.requireNonNull(clock));
      return this;
    }

    /**
     * Bounds the compiler. With more nesting than the default, each compilation runs on a new
     * thread whose stack fits it, up to 200,000 levels.
     */
    public Builder compilerLimits(CompilerLimits compilerLimits) {
      this.compilerLimits = Objects.requireNonNull(compilerLimits);
      return this;
    }

    /**
     * Replaces the dialect's parser. One that wraps it passes {@link #compilerLimits} on itself, by
     * {@link Dialect#parser(CompilerLimits)}.
     */
    public Builder parser(Parser parser) {
      this.parser = Objects.requireNonNull(parser);
      return this;
    }

    /** Replaces the dialect's checker. It also runs after syntax errors. */
    public Builder checker(Checker checker) {
      this.checker = Objects.requireNonNull(checker);
      return this;
    }

    /** Turns the stock optimizer on, as it is by default, or off. Custom passes always run. */
    public Builder optimize(boolean optimize) {
      this.optimize = optimize;
      return this;
    }

    /** Replaces the stock optimizer. */
    public Builder optimizer(Optimizer optimizer) {
      this.optimizer = Objects.requireNonNull(optimizer);
      return this;
    }

    /** Adds a pass, which runs after the optimizer and the passes added before it. */
    public Builder addOptimizer(Optimizer pass) {
      addedOptimizers.add(Objects.requireNonNull(pass));
      return this;
    }

    /**
     * Replaces the backend. Only the output of a {@link org.cblang.jvm.JvmBackend} can be loaded.
     */
    public Builder backend(Backend backend) {
      this.backend = Objects.requireNonNull(backend);
      return this;
    }

    /**
     * Returns the compiler.
     *
     * @throws IllegalArgumentException with the reason, if something cannot be exposed: a type that
     *     is not public or not exported, an unknown member, or a name that is taken
     * @throws IllegalStateException if there are limits and a custom backend, which would drop
     *     them, or shared code and a custom checker or backend
     * @throws CompilationException if the {@linkplain #sharedCode shared code} has errors
     */
    public CbCompiler build() {
      if (backend != null && !limits.equals(Limits.none())) {
        throw new IllegalStateException(
            "a custom backend would ignore limits(...); give them to new JvmBackend(limits)");
      }
      return new CbCompiler(new Builder(this));
    }

    private Builder global(Exposure extended, String name, Object value) {
      globals.put(name, Objects.requireNonNull(value));
      exposure = extended;
      return this;
    }

    private Phases phases() {
      List<Optimizer> passes = new ArrayList<>(addedOptimizers);
      if (optimizer != null) {
        passes.add(0, optimizer);
      }
      return new Phases(parser, checker, optimize && optimizer == null, passes, backend);
    }
  }
}
