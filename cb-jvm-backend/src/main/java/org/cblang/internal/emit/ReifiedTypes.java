package org.cblang.internal.emit;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.objectweb.asm.Opcodes;

/** Emits the type arguments that a generic library object keeps, as C# does and Java does not. */
final class ReifiedTypes {
  private ReifiedTypes() {}

  static void push(Code code, ClassType generic) {
    List<Type> arguments = generic.arguments();
    code.out.visitTypeInsn(Opcodes.NEW, JvmTypes.TYPE_ARGUMENTS);
    code.op(Opcodes.DUP);
    for (boolean names : new boolean[] {false, true}) {
      code.push(arguments.size());
      code.out.visitTypeInsn(Opcodes.ANEWARRAY, names ? JvmTypes.STRING : "java/lang/Class");
      for (int i = 0; i < arguments.size(); i++) {
        Type argument = Types.upperBound(arguments.get(i));
        code.op(Opcodes.DUP);
        code.push(i);
        if (names) {
          code.constant(dotNetName(argument));
        } else if (argument.isReference()) {
          code.out.visitLdcInsn(org.objectweb.asm.Type.getObjectType(code.types.name(argument)));
        } else {
          code.out.visitFieldInsn(
              Opcodes.GETSTATIC,
              Coercions.box(JvmTypes.asm(argument)),
              "TYPE",
              "Ljava/lang/Class;");
        }
        code.op(Opcodes.AASTORE);
      }
    }
    code.out.visitMethodInsn(
        Opcodes.INVOKESPECIAL,
        JvmTypes.TYPE_ARGUMENTS,
        "<init>",
        "([Ljava/lang/Class;[Ljava/lang/String;)V",
        false);
  }

  private static String dotNetName(Type type) {
    if (type instanceof ArrayType array) {
      return dotNetName(array.element()) + "[]";
    }
    if (type instanceof ClassType named) {
      List<String> arguments = new ArrayList<>();
      for (Type argument : named.arguments()) {
        arguments.add(dotNetName(Types.upperBound(argument)));
      }
      String name = named.symbol().fullName();
      return arguments.isEmpty()
          ? name
          : name
              + (name.contains("`") ? "" : "`" + arguments.size())
              + "["
              + String.join(",", arguments)
              + "]";
    }
    return "System."
        + switch ((BuiltinType) type) {
          case BOOL -> "Boolean";
          case BYTE -> "SByte";
          case SHORT -> "Int16";
          case CHAR -> "Char";
          case INT -> "Int32";
          case LONG -> "Int64";
          case FLOAT -> "Single";
          case DOUBLE -> "Double";
          case STRING -> "String";
          default -> "Object";
        };
  }
}
