package org.cblang.internal.flow;

import java.util.BitSet;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.language.Language;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.internal.report.Diagnostics;

/** Checks reachability (standard, 13.2) and definite assignment (9.4). */
public final class Flow {
  private final Language language;
  private final Diagnostics diagnostics;
  private final WorkMeter meter;

  public Flow(Language language, Diagnostics diagnostics, WorkMeter meter) {
    this.language = language;
    this.diagnostics = diagnostics;
    this.meter = meter;
  }

  /** Tells whether the end of a block can be reached. Nothing is reported. */
  public static boolean canComplete(BoundBlock block, Language language, WorkMeter meter) {
    return StatementFlow.canComplete(new Analysis(language, meter, true), block);
  }

  /** Reports what is wrong in a method, and in its lambdas and local functions. */
  public void check(BoundFunction function) {
    Analysis analysis = new Analysis(language, meter, false);
    FlowState start = new FlowState(new BitSet(0), true);
    for (Finding finding : StatementFlow.analyze(analysis, function, start, 0).findings) {
      // An error may be all that makes code look dead.
      if (finding.problem() != FlowProblem.UNREACHABLE_CODE || !diagnostics.hasErrors()) {
        finding.reportTo(diagnostics);
      }
    }
  }
}
