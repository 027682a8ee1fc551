package org.cblang.internal.emit;

import org.cblang.internal.runtime.Operations;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrUnary;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits a bool as a jump, without making its value. */
final class Conditions {
  private static final String TWO_STRINGS =
      "(Ljava/lang/String;Ljava/lang/String;" + JvmTypes.BUDGET_TYPE + ")";

  private final Code code;
  private final Expressions expressions;

  Conditions(Code code, Expressions expressions) {
    this.code = code;
    this.expressions = expressions;
  }

  /** Jumps to {@code target} if the condition comes out as {@code when}. */
  void jump(IrExpression condition, boolean when, Label target) {
    if (condition instanceof IrUnary not) {
      jump(not.operand(), !when, target);
    } else if (condition instanceof IrBinary binary && binary.operator().isShortCircuit()) {
      shortCircuit(binary, when, target);
    } else if (condition instanceof IrBinary binary && test(binary.operator()) != Opcodes.NOP) {
      compare(binary, when, target);
    } else {
      expressions.value(condition);
      code.out.visitJumpInsn(when ? Opcodes.IFNE : Opcodes.IFEQ, target);
    }
  }

  private void shortCircuit(IrBinary binary, boolean when, Label target) {
    boolean decisive = binary.operator() == IrBinaryOperator.OR_ELSE;
    Label skip = decisive == when ? target : new Label();
    jump(binary.left(), decisive, skip);
    jump(binary.right(), when, target);
    if (decisive != when) {
      code.place(skip);
    }
  }

  private void compare(IrBinary binary, boolean when, Label target) {
    int holds = test(binary.operator());
    // The JVM lists each test beside its opposite.
    int test = when ? holds : Opcodes.IFEQ + ((holds - Opcodes.IFEQ) ^ 1);
    Type type = binary.left().type();
    boolean equality = holds == Opcodes.IFEQ || holds == Opcodes.IFNE;
    Object right = binary.right() instanceof IrConstant constant ? constant.value() : binary;
    expressions.value(binary.left());
    if (right == null && equality) {
      code.out.visitJumpInsn(test == Opcodes.IFEQ ? Opcodes.IFNULL : Opcodes.IFNONNULL, target);
      return;
    }
    if (right instanceof Integer number && number == 0) {
      code.out.visitJumpInsn(test, target);
      return;
    }
    int depth = code.frames.depth();
    code.frames.hold(type);
    expressions.value(binary.right());
    code.frames.releaseTo(depth);
    if (binary.operator() == IrBinaryOperator.SAME
        || binary.operator() == IrBinaryOperator.NOT_SAME) {
      test += Opcodes.IF_ACMPEQ - Opcodes.IFEQ;
    } else if (equality
        && right instanceof String text
        && text.length() < Operations.CHARS_PER_STEP) {
      // No more than the constant's characters are compared, which is not worth a step.
      code.callStatic(JvmTypes.OPERATIONS, "equal", "(Ljava/lang/String;Ljava/lang/String;)Z");
      test = Opcodes.IFEQ + Opcodes.IFNE - test;
    } else if (type.isReference()) {
      code.pushBudget();
      code.callStatic(
          JvmTypes.OPERATIONS,
          equality ? "equal" : "compare",
          TWO_STRINGS + (equality ? "Z" : "I"));
      test = equality ? Opcodes.IFEQ + Opcodes.IFNE - test : test;
    } else if (type == BuiltinType.LONG) {
      code.op(Opcodes.LCMP);
    } else if (type == BuiltinType.FLOAT || type == BuiltinType.DOUBLE) {
      // NaN must make every ordering false.
      code.op(
          (type == BuiltinType.FLOAT ? Opcodes.FCMPL : Opcodes.DCMPL)
              + ((holds == Opcodes.IFLT || holds == Opcodes.IFLE) ? 1 : 0));
    } else {
      test += Opcodes.IF_ICMPEQ - Opcodes.IFEQ;
    }
    code.out.visitJumpInsn(test, target);
  }

  private static int test(IrBinaryOperator operator) {
    return switch (operator) {
      case EQUAL, SAME -> Opcodes.IFEQ;
      case NOT_EQUAL, NOT_SAME -> Opcodes.IFNE;
      case LESS -> Opcodes.IFLT;
      case LESS_OR_EQUAL -> Opcodes.IFLE;
      case GREATER -> Opcodes.IFGT;
      case GREATER_OR_EQUAL -> Opcodes.IFGE;
      default -> Opcodes.NOP;
    };
  }
}
