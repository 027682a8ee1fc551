package org.cblang.internal.parse;

import org.cblang.ast.CompilationUnit;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.language.Language;
import org.cblang.internal.problem.SourceProblem;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.Parser;
import org.cblang.source.Source;

/** What the three parsers do alike. They are immutable: a parse keeps its state in a context. */
public abstract class StockParser implements Parser {
  private final Language language;

  private final CompilerLimits limits;

  protected StockParser(Language language, CompilerLimits limits) {
    this.language = language;

    this.limits = limits;
  }

  @Override
  public final CompilationUnit parse(Source source, DiagnosticSink diagnostics) {
    ParseContext context = new ParseContext(source, language, limits, diagnostics);
    if (source.text().length() > limits.maxSourceLength()) {
      context.report(SourceProblem.TOO_LONG, context.span(0, 0), limits.maxSourceLength());
      return context.abandonedUnit();
    }
    try {
      return parseUnit(context);
    } catch (AbandonedSource | WorkMeter.Exhausted reported) {
      return context.abandonedUnit();
    }
  }

  protected abstract CompilationUnit parseUnit(ParseContext context);
}
