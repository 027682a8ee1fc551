package org.cblang.internal.check;

import java.util.Objects;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Checker;
import org.cblang.phase.ParsedProgram;
import org.jspecify.annotations.Nullable;

/** Checks the code that many programs are to share, and then gives their checker. Used once. */
public final class SharedCodeChecker implements Checker {
  private final StockChecker stock;
  private @Nullable SharedCode checked;

  public SharedCodeChecker(StockChecker stock) {
    this.stock = stock;
  }

  @Override
  public IrProgram check(ParsedProgram parsed, DiagnosticSink sink) {
    try {
      CheckerSteps steps = stock.declare(parsed, sink);
      IrProgram ir = steps.compileShared(parsed.units());
      checked = steps.sharedCode();
      return ir;
    } catch (WorkMeter.Exhausted reported) {
      return CheckerSteps.NOTHING;
    }
  }

  /** Returns the checker of the programs that use the code, which must have had no errors. */
  public Checker checkerOfUsers() {
    return stock.using(Objects.requireNonNull(checked));
  }
}
