package org.cblang.internal.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cblang.internal.exception.CbException;
import org.cblang.internal.types.Primitives;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBranch;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrCatch;
import org.cblang.ir.IrContinue;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrIf;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLabeled;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrSwitch;
import org.cblang.ir.IrThrow;
import org.cblang.ir.IrTry;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits the statements of one method. */
final class Statements {
  /** A loop or labeled block, and the innermost finally block around it. */
  private record Target(Label breakTo, Label continueTo, @Nullable Finally outside) {}

  /**
   * A finally block is emitted once. Each way out of its try sets {@code routeSlot} and jumps to
   * it, and is taken up again after it: so nested ones do not multiply the code.
   */
  private record Finally(
      Label start,
      int routeSlot,
      int resultSlot,
      List<IrStatement> exits,
      @Nullable Finally outer) {}

  private static final int COMPLETED = -1;
  private static final int THREW = -2;

  private final Code code;
  private final Expressions expressions;
  private final Type result;
  private final int depthSlot;
  private final Map<IrLabel, Target> targets = new HashMap<>();
  private @Nullable Finally innermost;

  /** {@code depthSlot} holds the call depth to restore on leaving; negative if none is counted. */
  Statements(Code code, Expressions expressions, Type result, int depthSlot) {
    this.code = code;
    this.expressions = expressions;
    this.result = result;
    this.depthSlot = depthSlot;
  }

  void emit(IrStatement node) {
    if (!code.isReachable()) {
      return;
    }
    if (!(node instanceof IrBlock)) {
      code.line(node.span());
      code.prepayCalls(node);
    }
    switch (node.kind()) {
      case BLOCK -> block((IrBlock) node);
      case DECLARE -> expressions.declare((IrDeclare) node);
      case EVALUATE -> expressions.effect(((IrEvaluate) node).expression());
      case IF -> branches((IrIf) node);
      case LOOP -> loop((IrLoop) node);
      case SWITCH -> new Switches(code, expressions, this).emit((IrSwitch) node);
      case LABELED -> labeled((IrLabeled) node);
      case BREAK, CONTINUE -> jump(node);
      case RETURN -> leave((IrReturn) node);
      case THROW -> raise((IrThrow) node);
      case TRY -> guarded((IrTry) node);
    }
  }

  /** Returns the value on the stack, if there is one. */
  void returnNow() {
    restoreDepth(0);
    code.op(JvmTypes.opcode(result, Opcodes.IRETURN));
  }

  private void block(IrBlock block) {
    int scope = code.openScope();
    for (int i = 0; i < block.statements().size(); i++) {
      emit(block.statements().get(i));
    }
    code.closeScope(scope);
  }

  private void branches(IrIf statement) {
    Label end = new Label();
    for (int i = 0; i < statement.branches().size(); i++) {
      IrBranch branch = statement.branches().get(i);
      Label next = new Label();
      code.line(branch.condition().span());
      expressions.conditions.jump(branch.condition(), false, next);
      emit(branch.body());
      if (statement.otherwise() != null || i + 1 < statement.branches().size()) {
        code.jump(end);
      }
      code.place(next);
    }
    if (statement.otherwise() != null) {
      emit(statement.otherwise());
    }
    code.place(end);
  }

  private void loop(IrLoop loop) {
    CountedLoop counted = code.isMetered() ? CountedLoop.of(loop) : null;
    if (counted != null) {
      new Strips(code, expressions, this).emit(loop, counted);
      return;
    }
    Target target = new Target(new Label(), new Label(), innermost);
    targets.put(loop.label(), target);
    Label top = new Label();
    IrExpression condition = loop.condition();
    code.out.placeLoopHead(top);
    if (condition != null && !loop.bodyFirst()) {
      expressions.conditions.jump(condition, false, target.breakTo);
    }
    code.charge("step");
    emit(loop.body());
    code.place(target.continueTo);
    if (loop.update() != null) {
      emit(loop.update());
    }
    if (condition != null && loop.bodyFirst()) {
      expressions.conditions.jump(condition, true, top);
    } else {
      code.jump(top);
    }
    code.place(target.breakTo);
  }

  private void labeled(IrLabeled statement) {
    Label end = new Label();
    targets.put(statement.label(), new Target(end, end, innermost));
    emit(statement.body());
    code.place(end);
  }

  @SuppressWarnings("ReferenceEquality") // Each finally block has one record.
  private void jump(IrStatement jump) {
    IrLabel label = jump instanceof IrBreak leave ? leave.target() : ((IrContinue) jump).target();
    Target target = Objects.requireNonNull(targets.get(label));
    if (innermost != null && innermost != target.outside) {
      detour(innermost, jump);
    } else {
      code.jump(jump instanceof IrBreak ? target.breakTo : target.continueTo);
    }
  }

  private void leave(IrReturn statement) {
    if (statement.value() != null) {
      expressions.value(statement.value());
    }
    returnThroughFinally(statement);
  }

  private void returnThroughFinally(IrReturn statement) {
    if (innermost == null) {
      returnNow();
      return;
    }
    if (result != BuiltinType.VOID) {
      code.store(result, innermost.resultSlot);
    }
    detour(innermost, statement);
  }

  private void detour(Finally block, IrStatement exit) {
    route(block, block.exits.size());
    block.exits.add(exit);
    code.jump(block.start);
  }

  private void route(Finally block, int route) {
    code.push(route);
    code.store(BuiltinType.INT, block.routeSlot);
  }

  private void raise(IrThrow statement) {
    expressions.value(statement.exception());
    code.line(statement.span());
    if (!statement.rethrow()) {
      // A stack trace is as costly as the calls are deep.
      code.charge("hostCall");
      String exception = code.types.descriptor(CbException.class);
      code.callStatic(JvmTypes.FAULTS, "thrown", "(" + exception + ")" + exception);
    }
    code.op(Opcodes.ATHROW);
  }

  private void guarded(IrTry statement) {
    if (statement.finallyBlock() == null) {
      withHandlers(statement);
      return;
    }
    int scope = code.openScope();
    int thrownSlot = initialized(BuiltinType.OBJECT);
    Finally block =
        new Finally(
            new Label(),
            initialized(BuiltinType.INT),
            result == BuiltinType.VOID ? -1 : initialized(result),
            new ArrayList<>(),
            innermost);
    innermost = block;
    Label start = code.here();
    withHandlers(statement);
    route(block, COMPLETED);
    Label end = code.here();
    code.jump(block.start);
    innermost = block.outer;

    Label handler = new Label();
    code.guard(start, end, handler);
    code.placeWith(JvmTypes.THROWABLE, handler);
    code.op(Opcodes.DUP);
    code.callStatic(JvmTypes.FAULTS, "requireHandleable", "(Ljava/lang/Throwable;)V");
    code.store(BuiltinType.OBJECT, thrownSlot);
    restoreDepth(1);
    route(block, THREW);

    code.place(block.start);
    emit(statement.finallyBlock());
    resume(block, thrownSlot);
    code.closeScope(scope);
  }

  /** Goes on, after a finally block, in the way that its try was left. */
  private void resume(Finally block, int thrownSlot) {
    for (int route = THREW; route < block.exits.size() && code.isReachable(); route++) {
      if (route == COMPLETED) {
        continue;
      }
      Label next = new Label();
      code.load(BuiltinType.INT, block.routeSlot);
      code.push(route);
      code.out.visitJumpInsn(Opcodes.IF_ICMPNE, next);
      if (route == THREW) {
        code.load(BuiltinType.OBJECT, thrownSlot);
        code.out.visitTypeInsn(Opcodes.CHECKCAST, JvmTypes.THROWABLE);
        code.op(Opcodes.ATHROW);
      } else if (block.exits.get(route) instanceof IrReturn exit) {
        if (result != BuiltinType.VOID) {
          code.load(result, block.resultSlot);
        }
        returnThroughFinally(exit);
      } else {
        jump(block.exits.get(route));
      }
      code.place(next);
    }
  }

  private void withHandlers(IrTry statement) {
    Label start = code.here();
    emit(statement.body());
    Label handler = new Label();
    if (statement.catches().isEmpty() || !code.guard(start, code.here(), handler)) {
      return;
    }
    Label end = new Label();
    code.jump(end);
    code.placeWith(JvmTypes.THROWABLE, handler);
    code.callStatic(
        JvmTypes.FAULTS,
        "caught",
        "(Ljava/lang/Throwable;)" + code.types.descriptor(CbException.class));
    restoreDepth(1);
    code.charge("hostCall");
    for (IrCatch clause : statement.catches()) {
      Label next = new Label();
      String type = code.types.name(clause.exception().type());
      code.op(Opcodes.DUP);
      code.out.visitTypeInsn(Opcodes.INSTANCEOF, type);
      code.out.visitJumpInsn(Opcodes.IFEQ, next);
      code.out.visitTypeInsn(Opcodes.CHECKCAST, type);
      int scope = code.openScope();
      code.declare(clause.exception());
      emit(clause.body());
      code.closeScope(scope);
      code.jump(end);
      code.placeWith(JvmTypes.THROWABLE, next);
    }
    code.op(Opcodes.ATHROW);
    code.place(end);
  }

  private int initialized(Type type) {
    code.constant(Primitives.defaultValue(type));
    return code.keep(type);
  }

  /** Puts the call depth back to what it was on entry, with so many levels in use. */
  private void restoreDepth(int inUse) {
    if (depthSlot >= 0) {
      code.pushBudget();
      code.load(BuiltinType.INT, depthSlot);
      if (inUse > 0) {
        code.push(inUse);
        code.op(Opcodes.ISUB);
      }
      code.callVirtual(JvmTypes.BUDGET, "restoreDepth", "(I)V");
    }
  }
}
