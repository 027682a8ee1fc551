package org.cblang.internal.bind.statement;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.DoStatement;
import org.cblang.ast.Expression;
import org.cblang.ast.ForStatement;
import org.cblang.ast.LiteralExpression;
import org.cblang.ast.Statement;
import org.cblang.ast.WhileStatement;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundElement;
import org.cblang.internal.bound.BoundEvaluate;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundLoop;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.Label;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.language.Rule;
import org.cblang.symbol.ArrayType;

/** Binds {@code while}, {@code do} and {@code for} (standard, 13.9). Used once. */
final class Loops {
  private final Binder binder;
  private final Label exit = new Label("break");
  private final Label next = new Label("continue");

  Loops(Binder around) {
    this.binder = around.inBlock();
  }

  BoundStatement whileLoop(WhileStatement loop) {
    BoundExpression condition = condition(binder, loop.condition());
    boolean isEndless =
        loop.condition() instanceof LiteralExpression && BoundConstant.is(condition, true);
    return new BoundLoop(
        loop.span(),
        exit,
        next,
        binder.scope.variables(),
        isEndless ? null : condition,
        body(binder, loop.body()),
        null,
        false);
  }

  BoundStatement doLoop(DoStatement loop) {
    BoundBlock body = body(binder, loop.body());
    BoundExpression condition = condition(binder, loop.condition());
    return new BoundLoop(
        loop.span(), exit, next, binder.scope.variables(), condition, body, null, true);
  }

  BoundStatement forLoop(ForStatement loop) {
    List<BoundStatement> out = new ArrayList<>();
    binder.compilation.bind(binder, loop.initializers(), out);
    Binder pass = binder.inBlock();
    BoundExpression condition = loop.condition() == null ? null : condition(pass, loop.condition());
    BoundBlock update =
        loop.updates().isEmpty()
            ? null
            : pass.block(new BlockStatement(loop.span(), loop.updates()));
    if (binder.has(Rule.SCALAR_LOOP_TARGETS)) {
      refuseArrayTargets(out);
      refuseArrayTargets(update == null ? List.of() : update.statements());
    }
    out.add(
        new BoundLoop(
            loop.span(),
            exit,
            next,
            pass.scope.variables(),
            condition,
            body(pass, loop.body()),
            update,
            false));
    return new BoundBlock(loop.span(), binder.scope.variables(), out);
  }

  private void refuseArrayTargets(List<BoundStatement> header) {
    for (BoundStatement statement : header) {
      if (statement instanceof BoundEvaluate step
          && step.expression() instanceof BoundAssignment assignment
          && (assignment.type() instanceof ArrayType
              || assignment.target() instanceof BoundElement)) {
        binder.diagnostics.excluded(
            Rule.SCALAR_LOOP_TARGETS, statement.span(), "arrays or elements as a loop's targets");
      }
    }
  }

  private BoundBlock body(Binder inner, Statement body) {
    return inner.with(inner.jumps.inLoop(exit, next)).block(body);
  }

  private static BoundExpression condition(Binder inner, Expression condition) {
    return new Values(inner).condition(condition, TypeProblem.LOOP_CONDITION_TYPE);
  }
}
