package org.cblang.internal.emit;

import java.lang.reflect.Executable;
import org.cblang.ir.IrConcat;
import org.cblang.ir.IrExpression;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** Emits the building of strings, and charges for it under limits. */
final class Texts {
  private static final String TO_BUILDER = ")Ljava/lang/StringBuilder;";
  private static final int NUMBER_TEXT_BYTES = 40;

  private final Code code;
  private final Expressions expressions;

  Texts(Code code, Expressions expressions) {
    this.code = code;
    this.expressions = expressions;
  }

  /** Uses a builder rather than invokedynamic, whose first use costs tens of milliseconds. */
  void concatenate(IrConcat node) {
    code.create(JvmTypes.BUILDER);
    code.frames.hold(JvmTypes.BUILDER);
    for (IrExpression part : node.parts()) {
      expressions.value(part);
      code.line(node.span());
      append(part.type().isReference() ? BuiltinType.STRING : part.type());
    }
    finishText();
  }

  /**
   * Appends the top of the stack, a string that may be null or an integer, to the builder under it.
   */
  private void append(Type type) {
    if (type != BuiltinType.STRING) {
      code.chargeBytes(type == BuiltinType.CHAR ? 4 : NUMBER_TEXT_BYTES);
      code.callVirtual(JvmTypes.BUILDER, "append", "(" + code.types.descriptor(type) + TO_BUILDER);
    } else if (code.isMetered()) {
      code.pushBudget();
      code.callStatic(
          JvmTypes.OPERATIONS,
          "append",
          "(Ljava/lang/StringBuilder;Ljava/lang/String;" + JvmTypes.BUDGET_TYPE + TO_BUILDER);
    } else {
      code.callStatic(JvmTypes.OPERATIONS, "orEmpty", "(Ljava/lang/String;)Ljava/lang/String;");
      code.callVirtual(JvmTypes.BUILDER, "append", "(Ljava/lang/String;" + TO_BUILDER);
    }
  }

  private void finishText() {
    if (!code.isMetered()) {
      code.callVirtual(JvmTypes.BUILDER, "toString", "()Ljava/lang/String;");
      return;
    }
    code.pushBudget();
    code.callStatic(
        JvmTypes.OPERATIONS,
        "finish",
        "(Ljava/lang/StringBuilder;" + JvmTypes.BUDGET_TYPE + ")Ljava/lang/String;");
  }

  /** The optimizer grows strings in Java's own builder, which must be charged as they would be. */
  boolean meterBuilder(Executable member) {
    if (member.getName().equals("toString")) {
      finishText();
      return true;
    }
    Class<?> appended =
        member.getName().equals("append") && member.getParameterCount() == 1
            ? member.getParameterTypes()[0]
            : null;
    if (appended == String.class) {
      append(BuiltinType.STRING);
    } else if (appended != null) {
      code.chargeBytes(appended == char.class ? 4 : NUMBER_TEXT_BYTES);
    }
    return appended == String.class;
  }
}
