package org.cblang.internal.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.cblang.ast.CompilationUnit;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.internal.check.CheckedProgram;
import org.cblang.internal.check.SharedCodeChecker;
import org.cblang.internal.check.StockChecker;
import org.cblang.internal.declare.Declarations;
import org.cblang.internal.dialect.Definition;
import org.cblang.internal.dialect.DialectGuesser;
import org.cblang.internal.host.HostContext;
import org.cblang.internal.host.HostedProgram;
import org.cblang.internal.load.PlacingBackend;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrProgram;
import org.cblang.jvm.JvmBackend;
import org.cblang.jvm.Limits;
import org.cblang.optimize.IrVerifier;
import org.cblang.optimize.StandardOptimizer;
import org.cblang.phase.Backend;
import org.cblang.phase.Checker;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.Optimizer;
import org.cblang.phase.Output;
import org.cblang.phase.Parser;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.cblang.symbol.ClassSymbol;
import org.jspecify.annotations.Nullable;

/** Takes sources through the phases. Immutable and thread-safe. */
public final class Pipeline {
  /** How far a run goes. */
  public enum Goal {
    SYNTAX_TREES,
    IR,
    OPTIMIZED_IR,
    OUTPUT,
    /**
     * The output, for a caller that only runs it. The stock passes are then left to the JIT, unless
     * the program joins strings.
     */
    RUNNABLE
  }

  private final Definition dialect;
  private final Phases custom;
  private final CompilerLimits limits;
  private final Parser parser;
  private final Checker checker;
  private final @Nullable Optimizer stockOptimizer;
  private final Backend backend;
  private final Map<ClassSymbol, IrClass> sharedCode;

  public Pipeline(Definition dialect, Phases custom, CompilerLimits asked, Limits runLimits) {
    this.dialect = dialect;
    this.custom = custom;
    limits = asked.withMaxNesting(Math.min(asked.maxNesting(), DeepStack.MAX_NESTING));
    parser = custom.parser() != null ? custom.parser() : dialect.parser(limits);
    checker = custom.checker() != null ? custom.checker() : dialect.checker(limits);
    stockOptimizer = custom.stockOptimizer() ? new StandardOptimizer() : null;
    backend = custom.backend() != null ? custom.backend() : new JvmBackend(runLimits);
    sharedCode = Map.of();
  }

  private Pipeline(
      Pipeline like, Checker checker, Backend backend, Map<ClassSymbol, IrClass> sharedCode) {
    this.sharedCode = sharedCode;
    this.dialect = like.dialect;
    this.custom = like.custom;
    this.limits = like.limits;
    this.parser = like.parser;
    this.stockOptimizer = like.stockOptimizer;
    this.checker = checker;
    this.backend = backend;
  }

  /** What became of shared code: the pipeline of those who use it is null after errors. */
  public record Sharing(List<Diagnostic> diagnostics, @Nullable Pipeline users) {}

  /** Compiles and loads shared code. */
  public Sharing share(List<Source> sources, HostContext host, Map<String, Object> globals) {
    PlacingBackend placing = PlacingBackend.of(backend);
    if (placing == null || !(checker instanceof StockChecker stock)) {
      throw new IllegalStateException("shared code needs the stock checker and backend");
    }
    SharedCodeChecker sharing = new SharedCodeChecker(stock);
    Outcome outcome =
        new Pipeline(this, sharing, placing.forSharedCode(), Map.of())
            .run(sources, host, Goal.OUTPUT);
    Output output = outcome.output();
    if (output == null) {
      return new Sharing(outcome.diagnostics(), null);
    }
    Map<ClassSymbol, IrClass> classes = new HashMap<>();
    for (IrClass type : Objects.requireNonNull(outcome.ir()).classes()) {
      classes.put(type.symbol(), type);
    }
    return new Sharing(
        outcome.diagnostics(),
        new Pipeline(this, sharing.checkerOfUsers(), placing.using(output, globals), classes));
  }

  public Outcome run(List<Source> sources, HostContext host, Goal goal) {
    if (needsDeepStack()) {
      return DeepStack.call(limits.maxNesting(), () -> runPhases(sources, host, goal));
    }
    return runPhases(sources, host, goal);
  }

  /** Returns what became of each of many snippets, in order. */
  public List<SnippetSet.Entry> runSnippets(
      List<Source> sources, HostContext host, Map<String, Object> globals) {
    SnippetSet set = new SnippetSet(this, limits, backend, globals);
    if (needsDeepStack()) {
      return DeepStack.call(limits.maxNesting(), () -> set.compile(sources, host));
    }
    return set.compile(sources, host);
  }

  /** Does other work on trees, with a stack that fits the nesting allowed. */
  public <T> T onFittingStack(Supplier<T> work) {
    return needsDeepStack() ? DeepStack.call(limits.maxNesting(), work::get) : work.get();
  }

  public CompilerLimits limits() {
    return limits;
  }

  /** Returns what the shared code declares, if there is any. */
  public @Nullable Declarations sharedDeclarations() {
    return checker instanceof StockChecker stock ? stock.sharedDeclarations() : null;
  }

  public Parser parser() {
    return parser;
  }

  private boolean needsDeepStack() {
    return limits.maxNesting() > CompilerLimits.defaults().maxNesting();
  }

  Outcome runPhases(List<Source> sources, HostContext host, Goal goal) {
    DiagnosticLog log = new DiagnosticLog(sources, limits);
    List<CompilationUnit> trees = parse(sources, log);
    // The checker runs after syntax errors too, so that one compilation reports all that is wrong.
    boolean stops = goal == Goal.SYNTAX_TREES || log.meter().isExhausted();
    CheckedProgram checked = stops ? null : check(trees, host, log);
    IrProgram ir = checked == null ? null : checked.ir();
    IrProgram optimized =
        checked == null || goal == Goal.IR
            ? null
            : optimize(checked.ir(), goal != Goal.RUNNABLE || checked.mayJoinStrings(), log);
    Output output =
        optimized == null || goal == Goal.OPTIMIZED_IR ? null : generate(optimized, log);
    return new Outcome(
        log.sorted(limits.maxErrors()), log.firstError(), trees, ir, optimized, output, sharedCode);
  }

  private List<CompilationUnit> parse(List<Source> sources, DiagnosticLog log) {
    List<CompilationUnit> trees = new ArrayList<>();
    for (Source source : sources) {
      CompilationUnit tree = required(parser.parse(source, log), "parser", parser);
      trees.add(tree);
      List<Diagnostic> errors = log.endPhase();
      if (!errors.isEmpty() && custom.parser() == null && !log.meter().isExhausted()) {
        errors.set(0, DialectGuesser.withHint(errors.get(0), dialect, limits, log.meter()));
      }
      Span unreported =
          errors.isEmpty() && custom.parser() != null ? ErrorNodeFinder.find(tree) : null;
      if (unreported != null) {
        throw new IllegalStateException(
            describe("parser", parser) + " reported nothing for its error node at " + unreported);
      }
    }
    return List.copyOf(trees);
  }

  private @Nullable CheckedProgram check(
      List<CompilationUnit> trees, HostContext host, DiagnosticLog log) {
    HostedProgram parsed = new HostedProgram(trees, host);
    CheckedProgram checked =
        checker instanceof StockChecker stock
            ? stock.checkAndNote(parsed, log)
            : new CheckedProgram(checker.check(parsed, log), true);
    log.endPhase();
    if (log.hasErrors()) {
      return null;
    }
    if (custom.checker() != null) {
      verified(checked.ir(), "checker", checker);
    }
    return checked;
  }

  private @Nullable IrProgram optimize(
      IrProgram checked, boolean needsStockPasses, DiagnosticLog log) {
    IrProgram ir =
        stockOptimizer == null || !needsStockPasses
            ? checked
            : stockOptimizer.optimize(checked, log);
    if (log.hasErrors()) {
      return null;
    }
    int number = 0;
    for (Optimizer pass : custom.optimizers()) {
      ir = pass.optimize(ir, log);
      log.endPhase();
      if (log.hasErrors()) {
        return null;
      }
      verified(ir, "optimizer " + ++number, pass);
    }
    return ir;
  }

  @Nullable Output generate(IrProgram ir, DiagnosticLog log) {
    Output output = backend.generate(ir, log);
    log.endPhase();
    return log.hasErrors() ? null : required(output, "backend", backend);
  }

  private static IrProgram verified(IrProgram ir, String role, Object phase) {
    List<String> faults;
    try {
      faults = IrVerifier.verify(required(ir, role, phase));
    } catch (NullPointerException e) {
      throw new IllegalStateException(describe(role, phase) + " made IR that holds a null", e);
    }
    if (!faults.isEmpty()) {
      throw new IllegalStateException(
          describe(role, phase) + " made invalid IR:\n  " + String.join("\n  ", faults));
    }
    return ir;
  }

  private static <T> T required(@Nullable T result, String role, Object phase) {
    if (result == null) {
      throw new IllegalStateException(describe(role, phase) + " returned null");
    }
    return result;
  }

  private static String describe(String role, Object phase) {
    return "custom " + role + " (" + phase.getClass().getName() + ")";
  }
}
