package org.cblang.cli.jar;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.math.BigDecimal;
import org.cblang.internal.emit.JavaNames;
import org.cblang.internal.runtime.Initializer;
import org.cblang.internal.types.ScriptClass;
import org.cblang.ir.IrClass;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.Modifier;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Gives a class's constants and static fields their values before Java can read them. */
final class StaticFields {
  private static final int MAX_STRING_CHARS = 65_535 / 3;

  /** More would not fit in one method, or might not in the constant pool. */
  private static final int MAX_CONSTANTS = 4000;

  private final Classes classes;
  private final IrClass type;
  private final ClassNode node;
  private final MethodNode initializer = new MethodNode(ACC_STATIC, "<clinit>", "()V", null, null);

  StaticFields(Classes classes, IrClass type) {
    this.classes = classes;
    this.type = type;
    this.node = classes.of(type.symbol());
  }

  void publish() {
    ((ScriptClass) type.symbol())
        .constants().stream().limit(MAX_CONSTANTS).forEach(this::addConstant);
    boolean isReadByJava =
        type.fields().stream()
            .anyMatch(
                field ->
                    field.isStatic()
                        && !field.modifiers().contains(Modifier.PRIVATE)
                        && !field.modifiers().contains(Modifier.SYNTHETIC));
    if (isReadByJava && classes.declared(node, JavaNames.STATIC_INITIALIZER + "()V") != null) {
      runStaticConstructor();
    }
    if (initializer.instructions.size() > 0) {
      initializer.visitInsn(Opcodes.RETURN);
      classes.add(node, initializer);
    }
  }

  private void addConstant(ScriptClass.NamedConstant constant) {
    FieldSymbol field = constant.field();
    Object value = constant.value();
    if (value instanceof String text && text.length() > MAX_STRING_CHARS) {
      return;
    }
    boolean isPublic =
        field.modifiers().contains(Modifier.PUBLIC)
            || field.modifiers().contains(Modifier.INTERNAL);
    int access =
        ACC_STATIC
            | ACC_FINAL
            | (isPublic || type.symbol().isInterface() ? ACC_PUBLIC : ACC_PROTECTED);
    String descriptor = classes.names.descriptorOf(field.type());
    if (value == null || !(field.type() instanceof ClassType named)) {
      node.visitField(access, field.name(), descriptor, null, value);
      return;
    }
    if (value instanceof BigDecimal number) {
      Type javaType = Type.getType(BigDecimal.class);
      descriptor = javaType.getDescriptor();
      initializer.visitTypeInsn(Opcodes.NEW, javaType.getInternalName());
      initializer.visitInsn(Opcodes.DUP);
      initializer.visitLdcInsn(number.toPlainString());
      initializer.visitMethodInsn(
          Opcodes.INVOKESPECIAL,
          javaType.getInternalName(),
          "<init>",
          "(Ljava/lang/String;)V",
          false);
    } else {
      initializer.visitLdcInsn(value);
      initializer.visitMethodInsn(
          INVOKESTATIC, classes.names.of(named.symbol()), "of", "(J)" + descriptor, false);
    }
    node.visitField(access, field.name(), descriptor, null, null);
    initializer.visitFieldInsn(Opcodes.PUTSTATIC, node.name, field.name(), descriptor);
  }

  /**
   * A failure is dropped here, or the JVM would refuse the class for ever. The class remembers it,
   * and gives it to whoever calls a method.
   */
  private void runStaticConstructor() {
    Label start = new Label();
    Label end = new Label();
    Label failed = new Label();
    Label done = new Label();
    String failure = Type.getInternalName(RuntimeException.class);
    initializer.visitTryCatchBlock(start, end, failed, failure);
    initializer.visitMethodInsn(
        INVOKESTATIC, Type.getInternalName(Initializer.class), "servesJava", "()Z", false);
    initializer.visitJumpInsn(Opcodes.IFEQ, done);
    initializer.visitLabel(start);
    initializer.visitMethodInsn(
        INVOKESTATIC, node.name, JavaNames.STATIC_INITIALIZER, "()V", false);
    initializer.visitLabel(end);
    initializer.visitJumpInsn(Opcodes.GOTO, done);
    initializer.visitLabel(failed);
    initializer.visitFrame(Opcodes.F_SAME1, 0, null, 1, new Object[] {failure});
    initializer.visitInsn(Opcodes.POP);
    initializer.visitLabel(done);
    initializer.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
  }
}
