package org.cblang.internal.emit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrDeclare;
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
 * A loop whose passes are known before it starts: {@code i < bound} or {@code i <= bound}, with
 * {@code i} going up by a fixed stride. Charging those in strips, rather than one by one, leaves a
 * body that the JIT can unroll and vectorise.
 */
record CountedLoop(
    IrGetLocal counter,
    IrExpression bound,
    boolean inclusive,
    IrExpression stride,
    int longestStrip) {
  /** A strip evaluates at most about this many nodes, so that a long body is stopped as soon. */
  private static final int NODES_PER_STRIP = 1 << 16;

  /** Returns null unless the loop is counted, innermost, and neither calls nor jumps. */
  static @Nullable CountedLoop of(IrLoop loop) {
    if (loop.bodyFirst()
        || !(loop.condition() instanceof IrBinary test)
        || (test.operator() != IrBinaryOperator.LESS
            && test.operator() != IrBinaryOperator.LESS_OR_EQUAL)
        || !(test.left() instanceof IrGetLocal counter)
        || counter.type() != BuiltinType.INT) {
      return null;
    }
    List<IrStatement> last = (loop.update() != null ? loop.update() : loop.body()).statements();
    IrExpression stride =
        last.isEmpty() ? null : strideOf(last.get(last.size() - 1), counter.local());
    if (stride == null) {
      return null;
    }
    Effects effects = new Effects();
    effects.visitStatement(loop.body());
    if (loop.update() != null) {
      effects.visitStatement(loop.update());
    }
    IrExpression bound = test.right();
    return effects.plain
            && effects.leavesAlone(bound instanceof IrLength length ? length.array() : bound)
            && effects.leavesAlone(stride)
            && Collections.frequency(effects.assigned, counter.local()) == 1
        ? new CountedLoop(
            counter,
            bound,
            test.operator() != IrBinaryOperator.LESS,
            stride,
            NODES_PER_STRIP / effects.nodes + 1)
        : null;
  }

  /** Tells whether this is {@code i < bound} with {@code i++}. */
  boolean isSimple() {
    return !inclusive && stride instanceof IrConstant step && Objects.equals(step.value(), 1);
  }

  private static @Nullable IrExpression strideOf(IrStatement statement, LocalSymbol counter) {
    return statement instanceof IrEvaluate evaluate
            && evaluate.expression() instanceof IrSetLocal set
            && set.local() == counter
            && set.value() instanceof IrBinary sum
            && sum.operator() == IrBinaryOperator.ADD
            && sum.left() instanceof IrGetLocal read
            && read.local() == counter
        ? sum.right()
        : null;
  }

  private static final class Effects extends IrWalker {
    final List<LocalSymbol> assigned = new ArrayList<>();
    boolean plain = true;
    int nodes;

    boolean leavesAlone(IrExpression value) {
      return value instanceof IrConstant
          || (value instanceof IrGetLocal read && !assigned.contains(read.local()));
    }

    @Override
    protected void visitStatement(IrStatement node) {
      if (node instanceof IrDeclare declare) {
        assigned.add(declare.local());
      }
      switch (node.kind()) {
        case BLOCK, DECLARE, EVALUATE, IF -> super.visitStatement(node);
        default -> plain = false;
      }
    }

    @Override
    protected void visitExpression(IrExpression node) {
      nodes++;
      if (node instanceof IrSetLocal set) {
        assigned.add(set.local());
      }
      plain &= !(node instanceof IrCall) && !(node instanceof IrNew);
      super.visitExpression(node);
    }
  }
}
