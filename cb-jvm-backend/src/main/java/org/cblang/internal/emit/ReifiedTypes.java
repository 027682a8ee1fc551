package org.cblang.internal.emit;

import java.util.List;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.WildcardType;
import org.objectweb.asm.Opcodes;

/**
 * Emits the run-time type for a cast or test with type arguments, which a host's pass may insert.
 */
final class ReifiedTypes {
  static final String RUNTIME_TYPE = JvmTypes.RUNTIME + "types/RuntimeType";
  private static final String DESCRIPTOR = "L" + RUNTIME_TYPE + ";";

  private ReifiedTypes() {}

  static boolean hasArguments(Type type) {
    return type instanceof ClassType named && !named.arguments().isEmpty();
  }

  static void push(Code code, Type type) {
    if (type instanceof WildcardType) {
      code.out.visitFieldInsn(Opcodes.GETSTATIC, RUNTIME_TYPE, "UNKNOWN", DESCRIPTOR);
      return;
    }
    code.constant(
        org.objectweb.asm.Type.getObjectType(
            type.isReference() ? code.types.name(type) : Coercions.box(JvmTypes.asm(type))));
    List<Type> arguments = type instanceof ClassType named ? named.arguments() : List.of();
    code.push(arguments.size());
    code.out.visitTypeInsn(Opcodes.ANEWARRAY, RUNTIME_TYPE);
    for (int i = 0; i < arguments.size(); i++) {
      code.op(Opcodes.DUP);
      code.push(i);
      push(code, arguments.get(i));
      code.op(Opcodes.AASTORE);
    }
    code.callStatic(RUNTIME_TYPE, "of", "(Ljava/lang/Class;[" + DESCRIPTOR + ")" + DESCRIPTOR);
  }
}
