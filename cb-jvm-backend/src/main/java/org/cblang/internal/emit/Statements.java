package org.cblang.internal.emit;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.cblang.internal.exception.CbException;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBranch;
import org.cblang.ir.IrBreak;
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
  private record Target(Label breakTo, Label continueTo, Handlers.@Nullable Finally outside) {}

  private final Code code;
  private final Expressions expressions;
  private final Type result;
  private final int depthSlot;
  private final Map<IrLabel, Target> targets = new HashMap<>();

  /** Tells whether the {@link CollectionLoop} being emitted is paid for; negative outside one. */
  private int paidSlot = -1;

  /** The finally block around the code being emitted, if there is one. */
  Handlers.@Nullable Finally innermost;

  /** {@code depthSlot} holds the call depth to restore on leaving; negative if none is counted. */
  Statements(Code code, Expressions expressions, Type result, int depthSlot) {
    this.code = code;
    this.expressions = expressions;
    this.result = result;
    this.depthSlot = depthSlot;
  }

  /** Emits one of a block's statements. */
  void emit(IrBlock block, int index) {
    if (code.calls != null && code.isReachable()) {
      code.calls.prepay(block.statements(), index);
      CollectionLoop each = CollectionLoop.at(block, index, code.calls);
      if (each != null) {
        paidSlot = new MeteredLoops(code, expressions, this).prepay(each);
        return;
      }
    }
    emit(block.statements().get(index));
  }

  void emit(IrStatement node) {
    if (!code.isReachable()) {
      return;
    }
    if (!(node instanceof IrBlock)) {
      code.line(node.span());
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
      case TRY -> new Handlers(code, this, result).emit((IrTry) node);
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
      emit(block, i);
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
      new MeteredLoops(code, expressions, this).inStrips(loop, counted);
      return;
    }
    Target target = new Target(new Label(), new Label(), innermost);
    targets.put(loop.label(), target);
    if (paidSlot >= 0 || (code.isMetered() && MeteredLoops.gainsFromSplitting(loop, code))) {
      new MeteredLoops(code, expressions, this)
          .passByPass(loop, target.breakTo, target.continueTo, paidSlot);
      paidSlot = -1;
      return;
    }
    Label top = new Label();
    IrExpression condition = loop.condition();
    code.out.placeLoopHead(top);
    if (condition != null && !loop.bodyFirst()) {
      expressions.conditions.jump(condition, false, target.breakTo);
    }
    code.charge("oneStep");
    pass(loop, target.continueTo);
    if (condition != null && loop.bodyFirst()) {
      expressions.conditions.jump(condition, true, top);
    } else {
      code.jump(top);
    }
    code.place(target.breakTo);
  }

  void pass(IrLoop loop, Label continueTo) {
    emit(loop.body());
    code.place(continueTo);
    if (loop.update() != null) {
      emit(loop.update());
    }
  }

  private void labeled(IrLabeled statement) {
    Label end = new Label();
    targets.put(statement.label(), new Target(end, end, innermost));
    emit(statement.body());
    code.place(end);
  }

  @SuppressWarnings("ReferenceEquality") // Each finally block has one record.
  void jump(IrStatement jump) {
    IrLabel label = jump instanceof IrBreak leave ? leave.target() : ((IrContinue) jump).target();
    Target target = Objects.requireNonNull(targets.get(label));
    if (innermost != null && innermost != target.outside) {
      Handlers.detour(code, innermost, jump);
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

  void returnThroughFinally(IrReturn statement) {
    if (innermost == null) {
      returnNow();
      return;
    }
    if (result != BuiltinType.VOID) {
      code.store(result, innermost.resultSlot());
    }
    Handlers.detour(code, innermost, statement);
  }

  private void raise(IrThrow statement) {
    expressions.value(statement.exception());
    code.line(statement.span());
    if (!statement.rethrow()) {
      // A stack trace is as costly as the calls are deep.
      code.charge("hostCall");
      String exception = code.types.descriptor(CbException.class);
      code.sites.onThrow(statement.exception());
      code.callStatic(JvmTypes.FAULTS, "thrown", "(" + exception + ")" + exception);
    }
    code.op(Opcodes.ATHROW);
  }

  /** Puts the call depth back to what it was on entry, with so many levels in use. */
  void restoreDepth(int inUse) {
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
