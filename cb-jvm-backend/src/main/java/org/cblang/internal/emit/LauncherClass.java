package org.cblang.internal.emit;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Gives every entry point one shape, {@code Object run(String[])}, and a Java {@code main}. Only a
 * program that is stored needs it.
 */
final class LauncherClass {
  static final String NAME = JvmTypes.PACKAGE + "$Launcher";

  private static final int ACCESS = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

  private LauncherClass() {}

  static byte[] of(ClassFiles.EntryPoint entry) {
    ClassWriter writer = ProgramEmitter.helperClass(NAME);
    run(
        writer.visitMethod(ACCESS, "run", "([Ljava/lang/String;)Ljava/lang/Object;", null, null),
        entry);
    main(writer.visitMethod(ACCESS, "main", "([Ljava/lang/String;)V", null, null));
    return writer.toByteArray();
  }

  private static void run(MethodVisitor out, ClassFiles.EntryPoint entry) {
    if (entry.takesArguments()) {
      out.visitVarInsn(Opcodes.ALOAD, 0);
    }
    out.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        entry.className().replace('.', '/'),
        entry.methodName(),
        entry.descriptor(),
        entry.isInInterface());
    Type result = Type.getReturnType(entry.descriptor());
    if (result.getSort() == Type.VOID) {
      out.visitInsn(Opcodes.ACONST_NULL);
    } else if (result.getSort() < Type.ARRAY) {
      Coercions.wrap(out, result);
    }
    out.visitInsn(Opcodes.ARETURN);
    out.visitMaxs(0, 0);
  }

  private static void main(MethodVisitor out) {
    out.visitLdcInsn(Type.getObjectType(NAME));
    out.visitVarInsn(Opcodes.ALOAD, 0);
    out.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        JvmTypes.RUNTIME + "process/Launcher",
        "launch",
        "(Ljava/lang/Class;[Ljava/lang/String;)V",
        false);
    out.visitInsn(Opcodes.RETURN);
    out.visitMaxs(0, 0);
  }
}
