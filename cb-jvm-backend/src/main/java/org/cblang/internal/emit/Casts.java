package org.cblang.internal.emit;

import org.cblang.internal.runtime.faults.FaultSite;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrTypeTest;
import org.cblang.symbol.Type;
import org.objectweb.asm.Opcodes;

/** Emits conversions and type tests. */
final class Casts {
  private final Code code;
  private final Expressions expressions;

  Casts(Code code, Expressions expressions) {
    this.code = code;
    this.expressions = expressions;
  }

  void convert(IrConvert node) {
    var from = JvmTypes.asm(node.operand().type());
    var to = JvmTypes.asm(node.type());
    if (node.conversion() == IrConversion.BOX) {
      code.allocate(Coercions.box(from));
    }
    expressions.value(node.operand());
    code.line(node.span());
    switch (node.conversion()) {
      case NUMERIC -> Coercions.numeric(code.out, from, to);
      case CHECKED -> Coercions.narrow(code.out, from, to);
      case UPCAST -> {}
      case DOWNCAST, RETYPE -> cast(node);
      case WRAP -> Coercions.wrap(code.out, from);
      case UNBOX -> unbox(node);
      case BOX -> {
        code.chargeBytes(ProgramEmitter.OBJECT_BYTES);
        code.out.visitMethodInsn(
            Opcodes.INVOKESPECIAL, Coercions.box(from), "<init>", "(" + from + ")V", false);
      }
    }
  }

  private void cast(IrConvert node) {
    if (node.conversion() == IrConversion.DOWNCAST && ReifiedTypes.hasArguments(node.type())) {
      askType(node.type(), "cast", "(Ljava/lang/Object;)Ljava/lang/Object;");
    }
    if (node.conversion() == IrConversion.DOWNCAST) {
      code.sites.on(FaultSite.CAST, node.span(), null);
    }
    code.out.visitTypeInsn(Opcodes.CHECKCAST, code.types.name(node.type()));
  }

  private void unbox(IrConvert node) {
    var primitive = JvmTypes.asm(node.type());
    code.sites.on(FaultSite.CAST, node.span(), node.operand());
    code.out.visitTypeInsn(Opcodes.CHECKCAST, Coercions.box(primitive));
    code.sites.on(FaultSite.CAST, node.span(), node.operand());
    Coercions.valueOfBox(code.out, primitive);
  }

  void test(IrTypeTest test) {
    Type tested = test.tested();
    expressions.value(test.operand());
    if (ReifiedTypes.hasArguments(tested)) {
      askType(tested, "isInstance", "(Ljava/lang/Object;)Z");
    } else {
      code.out.visitTypeInsn(
          Opcodes.INSTANCEOF,
          tested.isReference() ? code.types.name(tested) : Coercions.box(JvmTypes.asm(tested)));
    }
  }

  /** Passes the top of the stack to a method of a run-time type. */
  private void askType(Type type, String method, String descriptor) {
    ReifiedTypes.push(code, type);
    code.op(Opcodes.SWAP);
    code.callVirtual(ReifiedTypes.RUNTIME_TYPE, method, descriptor);
  }
}
