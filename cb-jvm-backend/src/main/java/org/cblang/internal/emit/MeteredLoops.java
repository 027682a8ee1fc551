package org.cblang.internal.emit;

import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrLoop;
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
    LoopSurvey survey = new LoopSurvey(loop, Objects.requireNonNull(code.calls));
    if (survey.looksAtClock || code.repeatedNodes + survey.conditionNodes > MAX_REPEATED_NODES) {
      return false;
    }
    code.repeatedNodes += survey.conditionNodes;
    return true;
  }

  /**
   * Declares a loop's iterator, and returns the slot that tells whether its passes are paid for.
   */
  int prepay(CollectionLoop each) {
    code.line(each.start().span());
    expressions.value(each.collection());
    code.op(Opcodes.DUP);
    int collectionSlot = code.keep(each.collection().type());
    code.line(Objects.requireNonNull(each.start().initializer()).span());
    code.sites.onReceiver("iterator", each.collection());
    code.out.visitMethodInsn(
        Opcodes.INVOKEINTERFACE,
        code.types.name(Collection.class),
        "iterator",
        "()" + code.types.descriptor(Iterator.class),
        true);
    code.declare(each.start().local());
    code.line(each.loop().span());
    code.load(BuiltinType.OBJECT, collectionSlot);
    code.pushBudget();
    code.callStatic(
        JvmTypes.RUNTIME + "JdkLists",
        "prepay",
        "(" + code.types.descriptor(Collection.class) + JvmTypes.BUDGET_TYPE + ")Z");
    return code.keep(BuiltinType.BOOL);
  }

  /**
   * Charges each pass as it starts, unless {@code paidSlot} is one that {@link #prepay} gave, and
   * says so.
   */
  void passByPass(IrLoop loop, Label breakTo, Label continueTo, int paidSlot) {
    Label look = new Label();
    Label pass = new Label();
    if (!loop.bodyFirst()) {
      leaveUnlessConditionHolds(loop, breakTo);
    }
    code.line(loop.span());
    code.out.placeLoopHead(look);
    skipIfPaid(paidSlot, pass);
    code.charge("oneStep");
    code.out.placeLoopHead(pass);
    statements.pass(loop, continueTo);
    leaveUnlessConditionHolds(loop, breakTo);
    code.line(loop.span());
    skipIfPaid(paidSlot, pass);
    code.pushBudget();
    code.callVirtual(JvmTypes.BUDGET, "tryStep", "()Z");
    code.out.visitJumpInsn(Opcodes.IFNE, pass);
    code.jump(look);
    code.place(breakTo);
  }

  private void skipIfPaid(int paidSlot, Label pass) {
    if (paidSlot >= 0) {
      code.load(BuiltinType.BOOL, paidSlot);
      code.out.visitJumpInsn(Opcodes.IFNE, pass);
    }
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
}
