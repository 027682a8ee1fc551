package org.cblang.internal.emit;

import java.util.Objects;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrWalker;
import org.cblang.symbol.BuiltinType;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Emits an innermost loop under limits as two: an outer one that may look at the clock, and an
 * inner one that does not. Even a rare call in a loop keeps the JIT from moving anything out of it.
 */
final class MeteredLoops {
  /** For a whole method, which must stay small enough for the JIT to compile it. */
  private static final int MAX_REPEATED_NODES = 256;

  private final Code code;
  private final Expressions expressions;
  private final Statements statements;

  MeteredLoops(Code code, Expressions expressions, Statements statements) {
    this.code = code;
    this.expressions = expressions;
    this.statements = statements;
  }

  /**
   * Tells whether {@link #passByPass} serves a loop: nothing else in it is sure to call the clock,
   * and there is room to emit its condition twice.
   */
  static boolean gainsFromSplitting(IrLoop loop, Code code) {
    Survey survey = new Survey(loop, Objects.requireNonNull(code.calls));
    if (survey.looks || code.repeatedNodes + survey.conditionNodes > MAX_REPEATED_NODES) {
      return false;
    }
    code.repeatedNodes += survey.conditionNodes;
    return true;
  }

  /** Charges each pass as it starts. */
  void passByPass(IrLoop loop, Label breakTo, Label continueTo) {
    Label look = new Label();
    Label pass = new Label();
    if (!loop.bodyFirst()) {
      leaveUnlessConditionHolds(loop, breakTo);
    }
    code.out.placeLoopHead(look);
    code.charge("oneStep");
    code.out.placeLoopHead(pass);
    statements.pass(loop, continueTo);
    leaveUnlessConditionHolds(loop, breakTo);
    code.line(loop.span());
    code.pushBudget();
    code.callVirtual(JvmTypes.BUDGET, "tryStep", "()Z");
    code.out.visitJumpInsn(Opcodes.IFNE, pass);
    code.jump(look);
    code.place(breakTo);
  }

  private void leaveUnlessConditionHolds(IrLoop loop, Label breakTo) {
    if (loop.condition() != null && code.isReachable()) {
      code.line(loop.condition().span());
      expressions.conditions.jump(loop.condition(), false, breakTo);
    }
  }

  /**
   * Charges strips of passes, each before it starts. Both shapes are the ones that ran fastest of
   * those tried on HotSpot.
   */
  void inStrips(IrLoop loop, CountedLoop counted) {
    IrExpression condition = Objects.requireNonNull(loop.condition());
    if (counted.isSimple()) {
      upToLimit(loop, condition, counted);
    } else {
      countingDown(loop, condition, counted);
    }
  }

  /** Runs the loop's own counter up to the strip's end, which the JIT can vectorise. */
  private void upToLimit(IrLoop loop, IrExpression condition, CountedLoop counted) {
    Label strip = new Label();
    Label pass = new Label();
    Label end = new Label();
    int scope = code.openScope();
    expressions.conditions.jump(condition, false, end);
    code.out.placeLoopHead(strip);
    pushRange(counted);
    code.callVirtual(JvmTypes.BUDGET, "strip", "(III)I");
    int limitSlot = code.keep(BuiltinType.INT);
    code.out.placeLoopHead(pass);
    statements.pass(loop, new Label());
    expressions.value(counted.counter());
    code.load(BuiltinType.INT, limitSlot);
    code.out.visitJumpInsn(Opcodes.IF_ICMPLT, pass);
    code.closeScope(scope);
    expressions.conditions.jump(condition, true, strip);
    code.place(end);
  }

  /** Counts the passes apart, since the loop's own counter may overflow or stand still. */
  private void countingDown(IrLoop loop, IrExpression condition, CountedLoop counted) {
    Label strip = new Label();
    Label pass = new Label();
    Label end = new Label();
    int scope = code.openScope();
    code.out.placeLoopHead(strip);
    expressions.conditions.jump(condition, false, end);
    pushRange(counted);
    code.constant(counted.inclusive());
    expressions.value(counted.stride());
    code.callVirtual(JvmTypes.BUDGET, "stridingStrip", "(IIIZI)I");
    int passesSlot = code.keep(BuiltinType.INT);
    code.out.placeLoopHead(pass);
    code.load(BuiltinType.INT, passesSlot);
    code.out.visitJumpInsn(Opcodes.IFLE, strip);
    code.out.visitIincInsn(passesSlot, -1);
    statements.pass(loop, new Label());
    code.jump(pass);
    code.closeScope(scope);
    code.place(end);
  }

  private void pushRange(CountedLoop counted) {
    code.pushBudget();
    expressions.value(counted.counter());
    expressions.value(counted.bound());
    code.push(counted.longestStrip());
  }

  private static final class Survey extends IrWalker {
    private final CallCharges calls;
    private int nodes;
    final int conditionNodes;
    boolean looks;

    Survey(IrLoop loop, CallCharges calls) {
      this.calls = calls;
      if (loop.condition() != null) {
        visitExpression(loop.condition());
      }
      conditionNodes = nodes;
      visitStatement(loop.body());
    }

    @Override
    protected void visitStatement(IrStatement node) {
      looks |= node instanceof IrLoop;
      if (!looks) {
        super.visitStatement(node);
      }
    }

    @Override
    protected void visitExpression(IrExpression node) {
      nodes++;
      looks |= node instanceof IrCall call && calls.looksAtClock(call);
      super.visitExpression(node);
    }
  }
}
