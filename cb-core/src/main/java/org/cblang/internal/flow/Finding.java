package org.cblang.internal.flow;

import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.source.Span;

/** A problem that is held back, since a later pass over the same code may know better. */
record Finding(FlowProblem problem, Span span, String name) {
  void reportTo(Diagnostics diagnostics) {
    diagnostics.reportWithHint(
        problem, span, problem == FlowProblem.FALL_THROUGH ? "end it with 'break;'" : null, name);
  }
}
