package org.cblang.internal.flow;

import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundDeconstruction;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundNode;
import org.cblang.internal.bound.BoundWalker;
import org.cblang.symbol.RefKind;

/**
 * Marks as assigned all that a tree might assign, and reports nothing. That is right for a pattern
 * that has matched, and spares the author a second error for an expression that has one.
 */
final class AssumedAssignments extends BoundWalker {
  private final VariableFlow flow;

  AssumedAssignments(VariableFlow flow) {
    this.flow = flow;
  }

  @Override
  protected void visitExpression(BoundExpression node) {
    if (node instanceof BoundAssignment assignment) {
      assign(assignment.target());
    } else if (node instanceof BoundDeconstruction deconstruction) {
      for (BoundExpression target : deconstruction.targets()) {
        assign(target);
      }
    } else if (node instanceof BoundError error && flow.analysis.isModern) {
      for (BoundExpression child : error.children()) {
        assign(child); // It may have been an 'out' argument.
      }
    }
    super.visitExpression(node);
  }

  @Override
  protected void visitPart(BoundNode node) {
    if (node instanceof BoundArgument argument && argument.refKind() == RefKind.OUT) {
      assign(argument.value());
    }
    super.visitPart(node);
  }

  @Override
  protected void visitFunction(BoundFunction function) {}

  private void assign(BoundExpression target) {
    flow.assign(flow.analysis.slots.of(target));
  }
}
