package org.cblang.internal.flow;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.language.Language;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.SnippetProblem;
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
    return StatementFlow.canComplete(new Analysis(language, meter, true, false), block);
  }

  /** Reports what is wrong in a method, and in its lambdas and local functions. */
  public void check(BoundFunction function) {
    Analysis analysis = new Analysis(language, meter, false, function.isPlain());
    FlowState start = new FlowState(new BitSet(0), true);
    Set<String> unassigned = null;
    for (Finding finding : StatementFlow.analyze(analysis, function, start, 0).findings) {
      if (finding.problem() == FlowProblem.UNASSIGNED && analysis.isModern) {
        // One first value mends every path.
        unassigned = unassigned != null ? unassigned : new HashSet<>();
        if (!unassigned.add(finding.name())) {
          continue;
        }
      }
      // An error may be all that makes code look dead, or a snippet seem to give nothing.
      boolean mayFollow =
          finding.problem() == FlowProblem.UNREACHABLE_CODE
              || finding.problem() == SnippetProblem.MISSING_RETURN;
      if (!mayFollow || !diagnostics.hasErrors()) {
        diagnostics.reportWithHint(
            finding.problem(), finding.span(), finding.hint(), finding.name());
      }
    }
  }
}
