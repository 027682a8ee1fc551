package org.cblang.internal.emit;

import org.cblang.ir.IrArrayOf;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.objectweb.asm.Opcodes;

/** Emits the creation of arrays. */
final class NewArrays {
  private final Code code;
  private final Expressions expressions;

  NewArrays(Code code, Expressions expressions) {
    this.code = code;
    this.expressions = expressions;
  }

  void sized(Span span, ArrayType type, IrExpression length) {
    Type element = type.element();
    expressions.value(length);
    code.line(span);
    if (code.isMetered()) {
      code.push(ProgramEmitter.slotBytes(element));
      code.pushBudget();
      code.callStatic(JvmTypes.OPERATIONS, "chargeArray", "(II" + JvmTypes.BUDGET_TYPE + ")I");
    }
    if (element.isReference()) {
      code.out.visitTypeInsn(Opcodes.ANEWARRAY, code.types.name(element));
    } else {
      code.out.visitIntInsn(
          Opcodes.NEWARRAY, Opcodes.T_BOOLEAN + "ZCFDBSIJ".indexOf(code.types.descriptor(element)));
    }
  }

  void listed(IrArrayOf node) {
    sized(
        node.span(),
        node.type(),
        new IrConstant(node.span(), BuiltinType.INT, node.elements().size()));
    code.frames.hold(node.type());
    code.frames.hold(node.type());
    code.frames.hold(BuiltinType.INT);
    for (int i = 0; i < node.elements().size(); i++) {
      code.op(Opcodes.DUP);
      code.push(i);
      expressions.value(node.elements().get(i));
      code.op(JvmTypes.opcode(node.type().element(), Opcodes.IASTORE));
    }
  }
}
