package org.cblang.internal.emit;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Converts the top of the stack to or from a {@link Twin}. Null stays null, and that takes a
 * branch, so each conversion is a method of the class that uses it.
 */
public final class TwinConversions {
  private final ClassVisitor writer;
  private final String owner;
  private final Set<String> defined = new HashSet<>();

  public TwinConversions(ClassVisitor writer, String owner) {
    this.writer = writer;
    this.owner = owner;
  }

  public void toJava(MethodVisitor out, Twin twin) {
    convert(out, twin, true);
  }

  public void toScript(MethodVisitor out, Twin twin) {
    convert(out, twin, false);
  }

  private void convert(MethodVisitor out, Twin twin, boolean toJava) {
    Type java = Type.getType(twin.java());
    Type dotNet = Type.getType(twin.dotNet());
    String descriptor =
        toJava ? Type.getMethodDescriptor(java, dotNet) : Type.getMethodDescriptor(dotNet, java);
    out.visitMethodInsn(Opcodes.INVOKESTATIC, owner, "$twin", descriptor, false);
    if (!defined.add(descriptor)) {
      return;
    }
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    MethodVisitor helper = writer.visitMethod(access, "$twin", descriptor, null, null);
    Label isNull = new Label();
    helper.visitVarInsn(Opcodes.ALOAD, 0);
    helper.visitJumpInsn(Opcodes.IFNULL, isNull);
    helper.visitVarInsn(Opcodes.ALOAD, 0);
    if (toJava) {
      helper.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL, dotNet.getInternalName(), twin.toJava(), "()" + java, false);
    } else {
      helper.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          Type.getInternalName(twin.maker()),
          twin.fromJava(),
          descriptor,
          false);
    }
    helper.visitInsn(Opcodes.ARETURN);
    helper.visitLabel(isNull);
    helper.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    helper.visitInsn(Opcodes.ACONST_NULL);
    helper.visitInsn(Opcodes.ARETURN);
    helper.visitMaxs(0, 0);
  }
}
