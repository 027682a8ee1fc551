package org.cblang.internal.declare.scope;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.Constraints;
import org.cblang.internal.resolve.Resolver;
import org.cblang.source.Span;
import org.cblang.symbol.ClassType;

/** Checks type arguments against their constraints, as soon as all that they ask about is known. */
final class ConstraintChecks {
  private record Pending(ClassType type, Span span, Diagnostics diagnostics) {}

  private final Resolver resolver;
  private final List<Pending> pending = new ArrayList<>();
  private int holds;

  ConstraintChecks(Resolver resolver) {
    this.resolver = resolver;
  }

  void hold() {
    holds++;
  }

  void release() {
    if (--holds == 0) {
      for (Pending next : pending) {
        check(next.type(), next.span(), next.diagnostics());
      }
      pending.clear();
    }
  }

  /** Returns false if it reported a violation. */
  boolean check(ClassType type, Span span, Diagnostics diagnostics) {
    // Java's bounds are erased, and a host's signature may itself ignore them.
    if (((ClassInfo) type.symbol()).isHost()) {
      return true;
    }
    if (holds > 0) {
      pending.add(new Pending(type, span, diagnostics));
      return true;
    }
    Constraints.Violation violation = resolver.constraints.firstViolation(type);
    if (violation != null) {
      diagnostics.report(
          DeclarationProblem.UNSATISFIED_CONSTRAINT,
          span,
          violation.argument(),
          violation.parameter(),
          type.symbol().name(),
          violation.needs());
    }
    return violation == null;
  }
}
