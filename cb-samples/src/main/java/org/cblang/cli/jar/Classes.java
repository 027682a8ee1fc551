package org.cblang.cli.jar;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.cblang.internal.emit.JavaNames;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Output;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.MethodSymbol;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A program's class files, open to change, beside the IR that they were made of. */
final class Classes {
  final IrProgram program;
  final JavaNames names;
  private final Map<String, ClassNode> nodes = new LinkedHashMap<>();
  private final Map<String, IrClass> declarations = new HashMap<>();

  /** By class, and by name with descriptor. */
  private final Table<String, String, MethodNode> methods = HashBasedTable.create();

  Classes(Output output, JavaNames names) {
    this.program = names.program();
    this.names = names;
    for (String path : output.names()) {
      ClassNode node = new ClassNode();
      new ClassReader(output.bytes(path)).accept(node, 0);
      nodes.put(node.name, node);
      node.methods.forEach(method -> methods.put(node.name, method.name + method.desc, method));
    }
    program.classes().forEach(type -> declarations.put(names.of(type.symbol()), type));
  }

  Collection<ClassNode> all() {
    return nodes.values();
  }

  ClassNode of(ClassSymbol type) {
    return Objects.requireNonNull(nodes.get(names.of(type)));
  }

  /** Returns null for a class of the library or the JDK. */
  @Nullable ClassNode named(String internalName) {
    return nodes.get(internalName);
  }

  IrClass declaredAs(ClassNode node) {
    return Objects.requireNonNull(declarations.get(node.name));
  }

  MethodNode of(ClassNode owner, MethodSymbol method) {
    return Objects.requireNonNull(declared(owner, names.of(method) + names.descriptorOf(method)));
  }

  /** Takes a name with its descriptor. */
  @Nullable MethodNode declared(ClassNode owner, String signature) {
    return methods.get(owner.name, signature);
  }

  /** Finds a method in a class or in the program's classes above it. */
  @Nullable MethodNode inherited(ClassNode owner, String signature) {
    MethodNode found = null;
    for (ClassNode level = owner; found == null && level != null; level = named(level.superName)) {
      found = declared(level, signature);
    }
    return found;
  }

  /** Adds a method, or notes that one has a new name. */
  void add(ClassNode owner, MethodNode method) {
    if (!owner.methods.contains(method)) {
      owner.methods.add(method);
    }
    methods.put(owner.name, method.name + method.desc, method);
  }
}
