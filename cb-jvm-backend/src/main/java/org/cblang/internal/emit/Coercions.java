package org.cblang.internal.emit;

import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Converts the top of the stack between JVM types: numbers, boxes and casts. */
public final class Coercions {
  static final Type OBJECT = Type.getObjectType(JvmTypes.OBJECT);

  /** Indexed by ASM's sorts, from boolean to double. */
  private static final List<String> BOXES =
      List.of(
          "Void", "Boolean", "Character", "Byte", "Short", "Integer", "Float", "Long", "Double");

  private static final String PRIMITIVES = "VZCBSIFJD";

  private Coercions() {}

  /** Converts between a Java signature's type and a script's. What does not fit is a fault. */
  public static void adapt(MethodVisitor out, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (to.getSort() == Type.VOID) {
      out.visitInsn(from.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
    } else if (isPrimitive(from)) {
      Type primitive = isPrimitive(to) ? to : unboxed(to, from);
      if (primitive.getSort() == Type.BYTE || primitive.getSort() == Type.SHORT) {
        narrow(out, from, primitive);
      } else {
        numeric(out, from, primitive);
      }
      if (!isPrimitive(to)) {
        wrap(out, primitive);
      }
    } else if (isPrimitive(to)) {
      Type primitive = unboxed(from, to);
      unbox(out, primitive);
      numeric(out, primitive, to);
    } else if (!to.equals(OBJECT)) {
      out.visitTypeInsn(Opcodes.CHECKCAST, to.getInternalName());
    }
  }

  /** Loads a method's parameters, from a slot on, as the arguments of another. */
  public static void passOn(MethodVisitor out, int firstSlot, Type[] given, Type[] wanted) {
    int slot = firstSlot;
    for (int i = 0; i < given.length; i++) {
      out.visitVarInsn(given[i].getOpcode(Opcodes.ILOAD), slot);
      adapt(out, given[i], wanted[i]);
      slot += given[i].getSize();
    }
  }

  /**
   * Ends a method with a handler that turns whatever is thrown after {@code start} into a fault.
   */
  public static void translateFaults(MethodVisitor out, Label start) {
    Label handler = new Label();
    out.visitLabel(handler);
    // Naming no class here, and only Throwable below, spares the verifier two calls of the loader.
    out.visitTryCatchBlock(start, handler, handler, null);
    out.visitFrame(Opcodes.F_FULL, 0, new Object[0], 1, new Object[] {JvmTypes.THROWABLE});
    out.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        JvmTypes.FAULTS,
        "escaping",
        "(Ljava/lang/Throwable;)Ljava/lang/Throwable;",
        false);
    out.visitInsn(Opcodes.ATHROW);
  }

  static String box(Type primitive) {
    return "java/lang/" + BOXES.get(primitive.getSort());
  }

  static void wrap(MethodVisitor out, Type primitive) {
    out.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        box(primitive),
        "valueOf",
        "(" + primitive + ")L" + box(primitive) + ";",
        false);
  }

  static void unbox(MethodVisitor out, Type primitive) {
    out.visitTypeInsn(Opcodes.CHECKCAST, box(primitive));
    valueOfBox(out, primitive);
  }

  static void valueOfBox(MethodVisitor out, Type primitive) {
    out.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        box(primitive),
        primitive.getClassName() + "Value",
        "()" + primitive,
        false);
  }

  static void narrow(MethodVisitor out, Type from, Type to) {
    numeric(out, from, Type.LONG_TYPE);
    out.visitIntInsn(
        Opcodes.BIPUSH,
        to.getSort() == Type.BYTE
            ? Byte.SIZE
            : to.getSort() == Type.SHORT ? Short.SIZE : Integer.SIZE);
    out.visitMethodInsn(Opcodes.INVOKESTATIC, JvmTypes.OPERATIONS, "narrow", "(JI)I", false);
  }

  static void numeric(MethodVisitor out, Type from, Type to) {
    // In the order of the JVM's instructions: int, long, float, double.
    int source = from.getOpcode(Opcodes.IADD) - Opcodes.IADD;
    int target = to.getOpcode(Opcodes.IADD) - Opcodes.IADD;
    if (source >= 2 && target < 2) {
      numeric(out, from, Type.DOUBLE_TYPE);
      out.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          JvmTypes.OPERATIONS,
          target == 0 ? "toInt" : "toLong",
          target == 0 ? "(D)I" : "(D)J",
          false);
    } else if (source != target) {
      out.visitInsn(Opcodes.I2L + 3 * source + (target > source ? target - 1 : target));
    }
    if (!from.equals(to) && to.getSort() > Type.BOOLEAN && to.getSort() < Type.INT) {
      out.visitInsn(
          to.getSort() == Type.CHAR
              ? Opcodes.I2C
              : to.getSort() == Type.BYTE ? Opcodes.I2B : Opcodes.I2S);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private static Type unboxed(Type reference, Type otherwise) {
    String name = reference.getInternalName();
    int sort =
        name.startsWith("java/lang/") ? BOXES.indexOf(name.substring("java/lang/".length())) : -1;
    return sort > 0 ? Type.getType(PRIMITIVES.substring(sort, sort + 1)) : otherwise;
  }
}
