package org.cblang.cli.jar;

import java.util.List;
import org.cblang.internal.emit.Coercions;
import org.cblang.internal.library.core.CbComparable;
import org.cblang.internal.library.core.IComparer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Keeps {@code CompareTo(Object)} and {@code Compare(Object, Object)}, which release 1.0 gave to
 * the classes that compare. The library now calls them by methods that Java cannot.
 */
final class Comparisons {
  private Comparisons() {}

  static void add(Classes classes, ClassNode node) {
    if (node.interfaces.contains(Type.getInternalName(CbComparable.class))) {
      add(classes, node, "CompareTo", "(Ljava/lang/Object;)I");
    }
    if (node.interfaces.contains(Type.getInternalName(IComparer.class))) {
      add(classes, node, "Compare", "(Ljava/lang/Object;Ljava/lang/Object;)I");
    }
  }

  private static void add(Classes classes, ClassNode node, String name, String erased) {
    List<MethodNode> typed =
        node.methods.stream()
            .filter(
                own ->
                    (own.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC)) == Opcodes.ACC_PUBLIC)
            .filter(own -> own.name.equals(name) && own.desc.endsWith(")I"))
            .filter(own -> Type.getArgumentCount(own.desc) == Type.getArgumentCount(erased))
            .toList();
    if (typed.isEmpty()
        || (node.access & Opcodes.ACC_INTERFACE) != 0
        || classes.inherited(node, name + erased) != null) {
      return;
    }
    String descriptor = typed.get(0).desc;
    MethodNode method = new MethodNode(Opcodes.ACC_PUBLIC, name, erased, null, null);
    method.visitVarInsn(Opcodes.ALOAD, 0);
    Coercions.passOn(method, 1, Type.getArgumentTypes(erased), Type.getArgumentTypes(descriptor));
    method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, node.name, name, descriptor, false);
    method.visitInsn(Opcodes.IRETURN);
    classes.add(node, method);
  }
}
