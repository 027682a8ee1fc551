package org.cblang.internal.check;

import java.util.List;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.host.Environment;
import org.cblang.internal.host.HostContext;
import org.cblang.internal.host.HostedProgram;
import org.cblang.internal.language.Language;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Checker;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.ParsedProgram;
import org.cblang.symbol.MethodSymbol;

/** Checks a program by C#'s rules, except where its language has a {@link Rule} to the contrary. */
public final class StockChecker implements Checker {
  private final Language language;
  private final Environment library;
  private final CompilerLimits limits;

  public StockChecker(Language language, Environment library, CompilerLimits limits) {
    this.language = language;
    this.library = library;
    this.limits = limits;
  }

  @Override
  public IrProgram check(ParsedProgram parsed, DiagnosticSink diagnostics) {
    HostContext host =
        parsed instanceof HostedProgram hosted ? hosted.host() : new HostContext(library, null);
    Program program = new Program(language, host.environment(), limits, diagnostics);

    new ClassCollector(program).collect(parsed.units(), host.snippet());
    List<SourceClass> ancestorsFirst = new Hierarchy(program).resolve();
    for (SourceClass type : ancestorsFirst) {
      new MemberCollector(program, type).collect();
    }
    program.constants.evaluateAll();
    MethodSymbol script = new TopLevelStatements(program, host.snippet()).check(parsed.units());
    List<IrClass> classes = new ClassChecker(program).check(ancestorsFirst);
    MethodSymbol entryPoint = script != null ? script : new EntryPointFinder(program).find();

    return new IrProgram(
        classes, entryPoint, program.functions == null ? null : program.functions.symbol);
  }
}
