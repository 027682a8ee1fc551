package org.cblang.optimize;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConcat;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrContinue;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLabeled;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrWalker;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;
import org.jspecify.annotations.Nullable;

/** Finds the strings that one loop grows without looking at their content. */
final class AppendLoopAnalysis extends IrWalker {
  private final Set<LocalSymbol> appended = new LinkedHashSet<>();
  private final Set<LocalSymbol> ruledOut = new HashSet<>();
  private final Set<IrLabel> ownLabels = new HashSet<>();
  private boolean jumpsOut;
  private boolean inReturn;

  private AppendLoopAnalysis() {}

  static AppendLoopAnalysis of(IrLoop loop) {
    AppendLoopAnalysis analysis = new AppendLoopAnalysis();
    analysis.visitStatement(loop);
    analysis.appended.removeAll(analysis.ruledOut);
    return analysis;
  }

  Set<LocalSymbol> grown() {
    return appended;
  }

  /** Tells whether a break or continue may skip the statement after the loop. */
  boolean jumpsOut() {
    return jumpsOut;
  }

  /** Returns {@code s} for {@code s.Length}, {@code s == ""} and {@code s != ""}; else null. */
  static @Nullable LocalSymbol measuredBy(IrExpression node) {
    IrExpression measured = null;
    if (node instanceof IrCall call
        && call.method().owner() == BuiltinType.STRING
        && call.method().name().equals("get_Length")) {
      measured = call.receiver();
    } else if (node instanceof IrBinary test
        && (test.operator() == IrBinaryOperator.EQUAL
            || test.operator() == IrBinaryOperator.NOT_EQUAL)
        && test.right() instanceof IrConstant constant
        && "".equals(constant.value())) {
      measured = test.left();
    }
    return measured instanceof IrGetLocal get ? get.local() : null;
  }

  @Override
  protected void visitStatement(IrStatement node) {
    IrSetLocal append = AppendLoopOptimizer.asAppend(node);
    if (append != null) {
      appended.add(append.local());
      List<IrExpression> parts = ((IrConcat) append.value()).parts();
      for (IrExpression part : parts.subList(1, parts.size())) {
        visitExpression(part);
      }
      return;
    }
    switch (node.kind()) {
      case DECLARE -> ruledOut.add(((IrDeclare) node).local());
      case LOOP -> ownLabels.add(((IrLoop) node).label());
      case LABELED -> ownLabels.add(((IrLabeled) node).label());
      case BREAK -> jumpsOut |= !ownLabels.contains(((IrBreak) node).target());
      case CONTINUE -> jumpsOut |= !ownLabels.contains(((IrContinue) node).target());
      default -> {}
    }
    boolean wasInReturn = inReturn;
    inReturn |= node instanceof IrReturn;
    super.visitStatement(node);
    inReturn = wasInReturn;
  }

  @Override
  protected void visitExpression(IrExpression node) {
    if (node instanceof IrGetLocal get && !inReturn) {
      ruledOut.add(get.local());
    } else if (node instanceof IrSetLocal set) {
      ruledOut.add(set.local());
    }
    if (measuredBy(node) == null) {
      super.visitExpression(node);
    }
  }
}
