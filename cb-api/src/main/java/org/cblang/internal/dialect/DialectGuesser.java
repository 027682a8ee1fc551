package org.cblang.internal.dialect;

import org.cblang.ast.CompilationUnit;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.Severity;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.language.Rule;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.ParsedProgram;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/** Finds the dialect that a source is plainly written in, after it failed to parse in another. */
public final class DialectGuesser {
  private DialectGuesser() {}

  /** Returns the first syntax error of a source, with a hint if another dialect fits the source. */
  public static Diagnostic withHint(
      Diagnostic error, Definition failed, CompilerLimits limits, WorkMeter meter) {
    Source source = error.span().source();
    StockDialect guess = source.text().isBlank() ? null : guess(source, failed, limits, meter);
    String earlier = error.hint().orElse("");
    if (guess == null || (error.message() + earlier).contains(guess.title())) {
      return error;
    }
    String hint =
        "this looks like "
            + guess.title()
            + ": use the dialect '"
            + guess.id()
            + "', whose files end in ."
            + guess.extensions().get(0);
    return error.withHint(earlier.isEmpty() ? hint : earlier + "; " + hint);
  }

  private static @Nullable StockDialect guess(
      Source source, Definition failed, CompilerLimits limits, WorkMeter meter) {
    for (StockDialect dialect : StockDialect.values()) {
      Definition candidate = dialect.get();
      if (!candidate.language().name().equals(failed.language().name())
          && fits(source, candidate, limits, meter)) {
        return dialect;
      }
    }
    return null;
  }

  private static boolean fits(
      Source source, Definition candidate, CompilerLimits limits, WorkMeter meter) {
    ErrorFlag errors = new ErrorFlag(meter, source);
    CompilationUnit unit = candidate.parser(limits).parse(source, errors);
    if (errors.raised
        || (!unit.statements().isEmpty() && !candidate.language().has(Rule.TOP_LEVEL_STATEMENTS))) {
      return false;
    }
    // Kindred grammars overlap, as do loose statements, so there parsing alone proves little.
    if (candidate.syntax() == Grammar.C_SHARP || unit.members().isEmpty()) {
      candidate.checker(limits).check(ParsedProgram.of(unit), errors);
    }
    return !errors.raised;
  }

  private static final class ErrorFlag implements WorkMeter.Carrier {
    private final WorkMeter meter;
    boolean raised;

    ErrorFlag(WorkMeter ofCompilation, Source source) {
      meter = ofCompilation.aside(source, this);
    }

    @Override
    public WorkMeter meter() {
      return meter;
    }

    @Override
    public void report(Diagnostic diagnostic) {
      raised |= diagnostic.severity() == Severity.ERROR;
    }
  }
}
