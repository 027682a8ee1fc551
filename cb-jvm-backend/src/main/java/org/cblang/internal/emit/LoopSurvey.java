package org.cblang.internal.emit;

import java.util.HashSet;
import java.util.Set;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrContinue;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLabeled;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrWalker;
import org.cblang.symbol.LocalSymbol;

/** What the way to charge a loop depends on. */
final class LoopSurvey extends IrWalker {
  private final CallCharges calls;
  private final Set<IrLabel> innerLabels = new HashSet<>();
  private final IrLabel own;
  private int nodes;

  final int conditionNodes;
  final Set<LocalSymbol> assigned = new HashSet<>();

  /** Whether it has a loop or a call that may look at the clock. The rest is then not known. */
  boolean looksAtClock;

  /** Whether a jump may end it while its condition holds. */
  boolean leavesEarly;

  LoopSurvey(IrLoop loop, CallCharges calls) {
    this.calls = calls;
    own = loop.label();
    if (loop.condition() != null) {
      visitExpression(loop.condition());
    }
    conditionNodes = nodes;
    visitStatement(loop.body());
    if (loop.update() != null) {
      visitStatement(loop.update());
    }
  }

  @Override
  protected void visitStatement(IrStatement node) {
    switch (node.kind()) {
      case LOOP -> looksAtClock = true;
      case LABELED -> innerLabels.add(((IrLabeled) node).label());
      case BREAK -> leavesEarly |= !innerLabels.contains(((IrBreak) node).target());
      case CONTINUE -> leavesEarly |= ((IrContinue) node).target() != own;
      case RETURN, THROW -> leavesEarly = true;
      default -> {}
    }
    if (!looksAtClock) {
      super.visitStatement(node);
    }
  }

  @Override
  protected void visitExpression(IrExpression node) {
    nodes++;
    if (node instanceof IrSetLocal set) {
      assigned.add(set.local());
    }
    looksAtClock |= node instanceof IrCall call && calls.looksAtClock(call);
    super.visitExpression(node);
  }
}
