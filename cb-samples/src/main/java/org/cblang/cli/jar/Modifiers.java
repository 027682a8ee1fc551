package org.cblang.cli.jar;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.runtime.types.ScriptStruct;
import org.cblang.internal.types.ScriptClass;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrMethod;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Has javac allow what C# would, and no more, as far as the program's own code permits. */
final class Modifiers {
  private final Classes classes;
  private final Set<MethodNode> overridden = new HashSet<>();

  /** Both hold fields by class and name. */
  private final Set<String> writtenByOthers = new HashSet<>();

  private final Set<String> writtenAfterInitializer = new HashSet<>();

  Modifiers(Classes classes) {
    this.classes = classes;
    for (ClassNode node : classes.all()) {
      ClassNode parent = classes.named(node.superName);
      for (MethodNode method : node.methods) {
        MethodNode above =
            parent == null ? null : classes.inherited(parent, method.name + method.desc);
        if (above != null) {
          overridden.add(above);
        }
        noteWrites(node, method);
      }
    }
  }

  private void noteWrites(ClassNode owner, MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      boolean isStatic = instruction.getOpcode() == Opcodes.PUTSTATIC;
      if (instruction instanceof FieldInsnNode write
          && (isStatic || write.getOpcode() == Opcodes.PUTFIELD)) {
        if (!write.owner.equals(owner.name)) {
          writtenByOthers.add(write.owner + "." + write.name);
        } else if (!method.name.equals(isStatic ? "<clinit>" : "<init>")) {
          writtenAfterInitializer.add(write.owner + "." + write.name);
        }
      }
    }
  }

  void carryOver(IrClass type) {
    ScriptClass symbol = (ScriptClass) type.symbol();
    ClassNode node = classes.of(symbol);
    if (symbol.modifiers().contains(Modifier.SYNTHETIC)) {
      return;
    }
    if (symbol.modifiers().contains(Modifier.SEALED)
        || symbol.modifiers().contains(Modifier.STATIC)) {
      node.access |= (node.access & ACC_ABSTRACT) == 0 ? ACC_FINAL : 0;
    }
    Map<String, FieldNode> fields = new HashMap<>();
    node.fields.forEach(field -> fields.put(field.name, field));
    for (FieldSymbol field : type.fields()) {
      carryOver(node, field, Objects.requireNonNull(fields.get(classes.names.of(field))));
    }
    for (IrMethod method : symbol.isInterface() ? List.<IrMethod>of() : type.methods()) {
      carryOver(method.symbol(), classes.of(node, method.symbol()));
    }
    // Every struct can be made with no arguments, though only the compiler declares how.
    MethodNode blank = classes.declared(node, "<init>()V");
    if (blank != null && node.superName.equals(Type.getInternalName(ScriptStruct.class))) {
      blank.access = ACC_PUBLIC;
    }
    nest(symbol, node);
  }

  private void carryOver(ClassNode owner, FieldSymbol symbol, FieldNode field) {
    field.access |= protection(symbol.modifiers(), field.access);
    String key = owner.name + "." + field.name;
    if (symbol.modifiers().contains(Modifier.READONLY)
        && (field.access & (ACC_PUBLIC | ACC_PROTECTED)) != 0
        && !writtenByOthers.contains(key)) {
      field.access |= ACC_FINAL;
      if (writtenAfterInitializer.contains(key)) {
        // A static constructor is a plain method. Only up to this version may one assign a final
        // field of its class (JVMS 6.5, putstatic).
        owner.version = Opcodes.V1_8;
      }
    }
  }

  private void carryOver(MethodSymbol symbol, MethodNode method) {
    Set<Modifier> modifiers = symbol.modifiers();
    method.access |= protection(modifiers, method.access);
    boolean isVirtual =
        (modifiers.contains(Modifier.VIRTUAL)
                || modifiers.contains(Modifier.OVERRIDE)
                || modifiers.contains(Modifier.ABSTRACT))
            && !modifiers.contains(Modifier.SEALED);
    if (!isVirtual
        && !symbol.isConstructor()
        && (method.access & (ACC_STATIC | Opcodes.ACC_SYNTHETIC)) == 0
        && (method.access & (ACC_PUBLIC | ACC_PROTECTED)) != 0
        && !overridden.contains(method)) {
      method.access |= ACC_FINAL;
    }
  }

  /** Java's {@code protected} takes in the package, so the program's own code loses nothing. */
  private static int protection(Set<Modifier> modifiers, int access) {
    boolean isProtected =
        modifiers.contains(Modifier.PROTECTED) && !modifiers.contains(Modifier.PRIVATE);
    return isProtected && (access & ACC_PUBLIC) == 0 ? ACC_PROTECTED : 0;
  }

  /** Both classes must tell of the nesting (JVMS 4.7.6). */
  private void nest(ScriptClass symbol, ClassNode node) {
    ScriptClass outer = symbol.outer();
    if (outer == null) {
      return;
    }
    ClassNode outerNode = classes.of(outer);
    int access = (node.access & ~(ACC_PUBLIC | Opcodes.ACC_SUPER)) | ACC_STATIC;
    access |= protection(symbol.modifiers(), 0);
    if (symbol.modifiers().contains(Modifier.PRIVATE)) {
      access |= ACC_PRIVATE;
    } else if (!symbol.modifiers().contains(Modifier.PROTECTED)
        || symbol.modifiers().contains(Modifier.INTERNAL)) {
      access = (access & ~ACC_PROTECTED) | ACC_PUBLIC;
    }
    String simpleName = node.name.substring(outerNode.name.length() + 1);
    node.visitInnerClass(node.name, outerNode.name, simpleName, access);
    outerNode.visitInnerClass(node.name, outerNode.name, simpleName, access);
  }
}
