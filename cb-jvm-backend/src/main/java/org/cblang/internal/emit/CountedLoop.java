package org.cblang.internal.emit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrLength;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrWalker;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;
import org.jspecify.annotations.Nullable;

/**
 * A loop whose passes are known before it starts: {@code i < bound}, with {@code i} going up by
 * one. Charging those in strips, rather than one by one, leaves a body that the JIT can vectorise.
 */
record CountedLoop(IrGetLocal counter, IrExpression bound) {
  /** Returns null unless the loop is counted, innermost, and neither calls nor jumps. */
  static @Nullable CountedLoop of(IrLoop loop) {
    if (loop.bodyFirst()
        || !(loop.condition() instanceof IrBinary test)
        || test.operator() != IrBinaryOperator.LESS
        || !(test.left() instanceof IrGetLocal counter)
        || counter.type() != BuiltinType.INT) {
      return null;
    }
    IrExpression fixed = test.right() instanceof IrLength length ? length.array() : test.right();
    List<IrStatement> last = (loop.update() != null ? loop.update() : loop.body()).statements();
    if (!(fixed instanceof IrConstant || fixed instanceof IrGetLocal)
        || last.isEmpty()
        || !isIncrement(last.get(last.size() - 1), counter.local())) {
      return null;
    }
    Effects effects = new Effects();
    effects.visitStatement(loop.body());
    if (loop.update() != null) {
      effects.visitStatement(loop.update());
    }
    boolean boundChanges =
        fixed instanceof IrGetLocal read && effects.assigned.contains(read.local());
    return effects.plain
            && !boundChanges
            && Collections.frequency(effects.assigned, counter.local()) == 1
        ? new CountedLoop(counter, test.right())
        : null;
  }

  private static boolean isIncrement(IrStatement statement, LocalSymbol counter) {
    return statement instanceof IrEvaluate evaluate
        && evaluate.expression() instanceof IrSetLocal set
        && set.local() == counter
        && set.value() instanceof IrBinary sum
        && sum.operator() == IrBinaryOperator.ADD
        && sum.left() instanceof IrGetLocal read
        && read.local() == counter
        && sum.right() instanceof IrConstant step
        && Objects.equals(step.value(), 1);
  }

  private static final class Effects extends IrWalker {
    final List<LocalSymbol> assigned = new ArrayList<>();
    boolean plain = true;

    @Override
    protected void visitStatement(IrStatement node) {
      switch (node.kind()) {
        case BLOCK, DECLARE, EVALUATE, IF -> super.visitStatement(node);
        default -> plain = false;
      }
    }

    @Override
    protected void visitExpression(IrExpression node) {
      if (node instanceof IrSetLocal set) {
        assigned.add(set.local());
      }
      plain &= !(node instanceof IrCall) && !(node instanceof IrNew);
      super.visitExpression(node);
    }
  }
}
