package org.cblang.internal.emit;

import java.util.Objects;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrLoop;
import org.cblang.symbol.BuiltinType;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits a {@link CountedLoop} as strips of passes, each paid for before it starts. */
final class Strips {
  private final Code code;
  private final Expressions expressions;
  private final Statements statements;

  Strips(Code code, Expressions expressions, Statements statements) {
    this.code = code;
    this.expressions = expressions;
    this.statements = statements;
  }

  // Each shape is the one that ran fastest of those tried on HotSpot.
  void emit(IrLoop loop, CountedLoop counted) {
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
    onePass(loop);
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
    onePass(loop);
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

  private void onePass(IrLoop loop) {
    statements.emit(loop.body());
    if (loop.update() != null) {
      statements.emit(loop.update());
    }
  }
}
