package org.cblang.internal.emit;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.exception.CbException;
import org.cblang.internal.types.Primitives;
import org.cblang.ir.IrCatch;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrTry;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits {@code try} statements. */
final class Handlers {
  /**
   * A finally block is emitted once. Each way out of its try sets {@code routeSlot} and jumps to
   * it, and is taken up again after it: so nested ones do not multiply the code.
   */
  record Finally(
      Label start,
      int routeSlot,
      int resultSlot,
      List<IrStatement> exits,
      @Nullable Finally outer) {}

  private static final int COMPLETED = -1;
  private static final int THREW = -2;

  private final Code code;
  private final Statements statements;
  private final Type result;

  Handlers(Code code, Statements statements, Type result) {
    this.code = code;
    this.statements = statements;
    this.result = result;
  }

  void emit(IrTry statement) {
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
            statements.innermost);
    statements.innermost = block;
    Label start = code.here();
    withHandlers(statement);
    route(code, block, COMPLETED);
    Label end = code.here();
    code.jump(block.start);
    statements.innermost = block.outer;

    Label handler = new Label();
    code.guard(start, end, handler);
    code.placeWith(JvmTypes.THROWABLE, handler);
    code.op(Opcodes.DUP);
    code.callStatic(JvmTypes.FAULTS, "requireHandleable", "(Ljava/lang/Throwable;)V");
    code.store(BuiltinType.OBJECT, thrownSlot);
    statements.restoreDepth(1);
    route(code, block, THREW);

    code.place(block.start);
    statements.emit(statement.finallyBlock());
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
        statements.returnThroughFinally(exit);
      } else {
        statements.jump(block.exits.get(route));
      }
      code.place(next);
    }
  }

  private void withHandlers(IrTry statement) {
    Label start = code.here();
    statements.emit(statement.body());
    Label handler = new Label();
    if (statement.catches().isEmpty() || !code.guard(start, code.here(), handler)) {
      return;
    }
    Label end = new Label();
    code.jump(end);
    code.placeWith(JvmTypes.THROWABLE, handler);
    code.callStatic(
        JvmTypes.SCRIPT_EXCEPTIONS,
        "caught",
        "(Ljava/lang/Throwable;)" + code.types.descriptor(CbException.class));
    statements.restoreDepth(1);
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
      statements.emit(clause.body());
      code.closeScope(scope);
      code.jump(end);
      code.placeWith(JvmTypes.THROWABLE, next);
    }
    code.op(Opcodes.ATHROW);
    code.place(end);
  }

  static void detour(Code code, Finally block, IrStatement exit) {
    route(code, block, block.exits.size());
    block.exits.add(exit);
    code.jump(block.start);
  }

  private static void route(Code code, Finally block, int route) {
    code.push(route);
    code.store(BuiltinType.INT, block.routeSlot);
  }

  private int initialized(Type type) {
    code.constant(Primitives.defaultValue(type));
    return code.keep(type);
  }
}
