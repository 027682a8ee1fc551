package org.cblang.internal.bind.statement;

import java.util.List;
import java.util.Objects;
import org.cblang.ast.GotoStatement;
import org.cblang.ast.Identifier;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Jumps;
import org.cblang.internal.bind.Scope;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundJump;
import org.cblang.internal.bound.BoundLabel;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundThrow;
import org.cblang.internal.bound.Label;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.StatementProblem;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Binds labels, and the jumps that stay inside a function (standard, 13.10). */
final class Gotos {
  private final Binder binder;

  Gotos(Binder binder) {
    this.binder = binder;
  }

  void announce(List<Identifier> labels) {
    for (Identifier label : labels) {
      if (scopeOf(label.text()) != null) {
        binder.diagnostics.report(StatementProblem.DUPLICATE_LABEL, label.span(), label.text());
      }
      binder.scope.addLabel(label);
    }
  }

  void place(List<Identifier> labels, List<BoundStatement> out) {
    for (Identifier label : labels) {
      out.add(
          new BoundLabel(
              label.span(),
              Objects.requireNonNull(
                  Objects.requireNonNull(scopeOf(label.text())).ownLabel(label.text()))));
    }
  }

  BoundStatement bind(GotoStatement statement) {
    Span span = statement.span();
    Identifier name = statement.label();
    if (name == null) {
      Jumps.Cases cases = binder.jumps.cases();
      if (cases == null) {
        binder.diagnostics.report(StatementProblem.GOTO_OUTSIDE_SWITCH, span);
      }
      Label label = cases == null ? null : cases.find(binder, statement);
      return label == null ? nowhere(span) : new BoundJump(span, label);
    }
    Scope scope = scopeOf(name.text());
    if (scope == null) {
      binder.diagnostics.report(StatementProblem.UNKNOWN_LABEL, name.span(), name.text());
      return nowhere(span);
    }
    if (scope.hasResourceBetween(span, name.text())) {
      binder.diagnostics.report(FlowProblem.JUMP_PAST_USING, span);
      return nowhere(span);
    }
    Scope barrier = binder.jumps.finallyScope();
    return jump(
        span,
        barrier != null && scope.encloses(barrier) ? null : scope.ownLabel(name.text()),
        "goto");
  }

  BoundStatement jump(Span span, @Nullable Label target, String keyword) {
    if (target != null) {
      return new BoundJump(span, target);
    }
    binder.diagnostics.report(
        binder.jumps.finallyScope() != null
            ? FlowProblem.JUMP_OUT_OF_FINALLY
            : FlowProblem.JUMP_OUTSIDE_LOOP,
        span,
        keyword);
    return nowhere(span);
  }

  /** A jump that is wrong still ends the path that it is on. */
  private static BoundStatement nowhere(Span span) {
    return new BoundThrow(span, BoundError.of(span));
  }

  private @Nullable Scope scopeOf(String label) {
    for (Scope scope = binder.scope;
        scope != null && scope.function() == binder.function();
        scope = scope.parent()) {
      if (scope.ownLabel(label) != null) {
        return scope;
      }
    }
    return null;
  }
}
