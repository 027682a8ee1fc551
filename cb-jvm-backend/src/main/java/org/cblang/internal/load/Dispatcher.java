package org.cblang.internal.load;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.emit.Coercions;
import org.cblang.internal.runtime.ScriptObject;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the class whose objects stand for {@link MergedSnippets}. Each has a number, and
 * implements the host's interface by calling the method of that number.
 */
final class Dispatcher extends ClassVisitor {
  private static final String NUMBER = "number";

  private final String holder;
  private final String name;
  private final List<String> targets = new ArrayList<>();
  private String descriptor = "";

  Dispatcher(byte[] holderFile) {
    super(Opcodes.ASM9);
    ClassReader reader = new ClassReader(holderFile);
    holder = reader.getClassName();
    name = holder + "$Dispatcher";
    reader.accept(this, ClassReader.SKIP_CODE);
  }

  /** Notes the methods that a host may call, which under limits open the snippet's budget. */
  @Override
  public @Nullable MethodVisitor visitMethod(
      int access,
      String method,
      String methodDescriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    if (access == (Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC)) {
      targets.add(method);
      descriptor = methodDescriptor;
    }
    return null;
  }

  String className() {
    return name.replace('/', '.');
  }

  int count() {
    return targets.size();
  }

  /** {@code declared} has several methods where an interface narrows the one that it inherits. */
  byte[] write(Class<?> implemented, List<Method> declared) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
        name,
        null,
        Type.getInternalName(ScriptObject.class),
        new String[] {Type.getInternalName(implemented)});
    writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, NUMBER, "I", null, null);
    MethodVisitor out = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "(I)V", null, null);
    out.visitVarInsn(Opcodes.ALOAD, 0);
    out.visitMethodInsn(
        Opcodes.INVOKESPECIAL, Type.getInternalName(ScriptObject.class), "<init>", "()V", false);
    out.visitVarInsn(Opcodes.ALOAD, 0);
    out.visitVarInsn(Opcodes.ILOAD, 1);
    out.visitFieldInsn(Opcodes.PUTFIELD, name, NUMBER, "I");
    out.visitInsn(Opcodes.RETURN);
    out.visitMaxs(0, 0);
    for (Method method : declared) {
      implement(writer, method);
    }
    writeSwitch(writer);
    return writer.toByteArray();
  }

  private void implement(ClassWriter writer, Method method) {
    MethodVisitor out =
        writer.visitMethod(
            Opcodes.ACC_PUBLIC, method.getName(), Type.getMethodDescriptor(method), null, null);
    Label start = new Label();
    out.visitLabel(start);
    out.visitVarInsn(Opcodes.ALOAD, 0);
    Coercions.passOn(out, 1, Type.getArgumentTypes(method), Type.getArgumentTypes(descriptor));
    out.visitMethodInsn(Opcodes.INVOKESPECIAL, name, "$dispatch", descriptor, false);
    Coercions.adapt(out, Type.getReturnType(descriptor), Type.getReturnType(method));
    out.visitInsn(Type.getReturnType(method).getOpcode(Opcodes.IRETURN));
    Coercions.translateFaults(out, start);
    out.visitMaxs(0, 0);
  }

  /** The arguments wait on the stack, so that a case is one call and one return. */
  private void writeSwitch(ClassWriter writer) {
    MethodVisitor out =
        writer.visitMethod(Opcodes.ACC_PRIVATE, "$dispatch", descriptor, null, null);
    Type[] parameters = Type.getArgumentTypes(descriptor);
    Object[] stack = new Object[parameters.length];
    for (int i = 0; i < stack.length; i++) {
      stack[i] = frameType(parameters[i]);
    }
    Label[] cases = new Label[targets.size()];
    for (int i = 0; i < cases.length; i++) {
      cases[i] = new Label();
    }
    Coercions.passOn(out, 1, parameters, parameters);
    out.visitVarInsn(Opcodes.ALOAD, 0);
    out.visitFieldInsn(Opcodes.GETFIELD, name, NUMBER, "I");
    out.visitTableSwitchInsn(0, cases.length - 1, cases[0], cases);
    for (int i = 0; i < cases.length; i++) {
      out.visitLabel(cases[i]);
      out.visitFrame(Opcodes.F_FULL, 0, new Object[0], stack.length, stack);
      out.visitMethodInsn(Opcodes.INVOKESTATIC, holder, targets.get(i), descriptor, false);
      out.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
    }
    out.visitMaxs(0, 0);
  }

  private static Object frameType(Type type) {
    return switch (type.getSort()) {
      case Type.LONG -> Opcodes.LONG;
      case Type.FLOAT -> Opcodes.FLOAT;
      case Type.DOUBLE -> Opcodes.DOUBLE;
      case Type.ARRAY, Type.OBJECT -> type.getInternalName();
      default -> Opcodes.INTEGER;
    };
  }
}
