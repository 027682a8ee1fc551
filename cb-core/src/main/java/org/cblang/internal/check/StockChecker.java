package org.cblang.internal.check;

import java.util.List;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.declare.Declarations;
import org.cblang.internal.host.HostContext;
import org.cblang.internal.host.HostedProgram;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.Environment;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.Resolver;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Checker;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.ParsedProgram;
import org.jspecify.annotations.Nullable;

/** Checks a program by C#'s rules, except where its language has a {@link Rule} to the contrary. */
public final class StockChecker implements Checker {
  private final Language language;
  private final Environment library;
  private final CompilerLimits limits;
  private final @Nullable SharedCode shared;

  public StockChecker(Language language, Environment library, CompilerLimits limits) {
    this(language, library, limits, null);
  }

  private StockChecker(
      Language language, Environment library, CompilerLimits limits, @Nullable SharedCode shared) {
    this.shared = shared;
    this.language = language;
    this.library = library;
    this.limits = limits;
  }

  @Override
  public IrProgram check(ParsedProgram parsed, DiagnosticSink sink) {
    return checkAndNote(parsed, sink).ir();
  }

  public CheckedProgram checkAndNote(ParsedProgram parsed, DiagnosticSink sink) {
    try {
      CheckerSteps steps = declare(parsed, sink);
      return new CheckedProgram(steps.compile(), steps.joinsStrings());
    } catch (WorkMeter.Exhausted reported) {
      return new CheckedProgram(CheckerSteps.NOTHING, false);
    }
  }

  /**
   * Returns the bound tree of every function, even of a program with errors; none if the compiler's
   * budget runs out.
   */
  public List<BoundFunction> bind(ParsedProgram parsed, DiagnosticSink sink) {
    try {
      return declare(parsed, sink).bindOnly();
    } catch (WorkMeter.Exhausted reported) {
      return List.of();
    }
  }

  /** Returns what the shared code declares, if programs are checked against any. */
  public @Nullable Declarations sharedDeclarations() {
    return shared == null ? null : shared.declarations();
  }

  StockChecker using(SharedCode code) {
    return new StockChecker(language, library, limits, code);
  }

  CheckerSteps declare(ParsedProgram parsed, DiagnosticSink sink) {
    HostContext host =
        parsed instanceof HostedProgram hosted ? hosted.host() : new HostContext(library, null);
    Resolver resolver =
        new Resolver(language, host.environment(), WorkMeter.of(sink, limits, parsed.units()));
    return new CheckerSteps(
        resolver,
        limits,
        new Diagnostics(language, host.environment(), limits, sink),
        parsed.units(),
        host.snippet(),
        host.probes(),
        shared);
  }
}
