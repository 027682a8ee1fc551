package org.cblang.cli.jar;

import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrImplementation;
import org.cblang.ir.IrMethod;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives an interface's methods their own names. The backend numbers them, as in {@code Area$1},
 * because C# lets a class answer one name differently for each interface, and the JVM does not. The
 * numbered method stays, and calls the named one; where some class does answer differently, there
 * is only the numbered one.
 */
final class InterfaceNames {
  private final Classes classes;
  private final SetMultimap<ClassSymbol, ClassSymbol> supertypes = HashMultimap.create();
  private final Table<ClassSymbol, MethodSymbol, MethodSymbol> implementations =
      HashBasedTable.create();

  /** What each method that was added to a class runs. */
  private final Map<MethodNode, MethodSymbol> bridged = new HashMap<>();

  /** How many interfaces have each name and descriptor. */
  private final Multiset<String> namesakes = HashMultiset.create();

  InterfaceNames(Classes classes) {
    this.classes = classes;
    for (IrClass type : classes.program.classes()) {
      Set<ClassSymbol> all = supertypes.get(type.symbol());
      all.add(type.symbol());
      Map<MethodSymbol, MethodSymbol> runs = implementations.row(type.symbol());
      ClassType parent = type.symbol().superclass();
      if (parent != null) {
        all.addAll(supertypes.get(parent.symbol()));
        runs.putAll(implementations.row(parent.symbol()));
      }
      for (ClassType listed : type.symbol().interfaces()) {
        all.addAll(supertypes.get(listed.symbol()));
      }
      for (IrImplementation implementation : type.implementations()) {
        runs.put(implementation.declared(), implementation.implementation());
      }

      for (IrMethod method : type.symbol().isInterface() ? type.methods() : List.<IrMethod>of()) {
        namesakes.add(signatureOf(method.symbol()));
      }
    }
  }

  void add() {
    for (IrClass type : classes.program.classes()) {
      for (IrMethod method : type.symbol().isInterface() ? type.methods() : List.<IrMethod>of()) {
        if (isForJava(method) && (method.symbol().isStatic() || bridge(type, method))) {
          rename(classes.of(type.symbol()), method.symbol());
        }
      }
    }
  }

  private String signatureOf(MethodSymbol method) {
    return method.name() + classes.names.descriptorOf(method);
  }

  private boolean isForJava(IrMethod method) {
    MethodSymbol symbol = method.symbol();
    String descriptor = classes.names.descriptorOf(symbol);
    ClassNode owner = classes.of(((ClassType) symbol.owner()).symbol());
    return symbol.modifiers().contains(Modifier.PUBLIC)
        && !symbol.modifiers().contains(Modifier.SYNTHETIC)
        && symbol.name().chars().allMatch(Character::isJavaIdentifierPart)
        && !descriptor.startsWith("(" + Type.getDescriptor(RuntimeType.class))
        && !classes.names.isReserved(symbol.name(), descriptor)
        && classes.declared(owner, signatureOf(symbol)) == null
        // The JVM would choose between two bodies otherwise than C# does.
        && (method.body() == null
            || symbol.isStatic()
            || namesakes.count(signatureOf(symbol)) == 1);
  }

  /** Makes the name run each class's implementation. If it cannot, changes nothing and says so. */
  private boolean bridge(IrClass declaring, IrMethod declared) {
    MethodSymbol method = declared.symbol();
    Map<ClassNode, MethodSymbol> lacking = new LinkedHashMap<>();
    for (IrClass type : classes.program.classes()) {
      if (type.symbol().isInterface()
          || !supertypes.containsEntry(type.symbol(), declaring.symbol())) {
        continue;
      }
      ClassNode node = classes.of(type.symbol());
      MethodSymbol runs = implementations.get(type.symbol(), method);
      MethodNode named = classes.inherited(node, signatureOf(method));
      if (named != null && !standsFor(named, runs)) {
        return false;
      }
      if (named == null && runs != null) {
        lacking.put(node, runs);
      }
    }
    lacking.forEach((node, runs) -> addBridge(node, method, runs));
    return true;
  }

  private boolean standsFor(MethodNode named, @Nullable MethodSymbol runs) {
    return runs != null
        && (named.access & (ACC_PUBLIC | ACC_STATIC)) == ACC_PUBLIC
        && (runs.equals(bridged.get(named))
            || (runs.javaMember() == null
                && named.name.equals(classes.names.of(runs))
                && named.desc.equals(classes.names.descriptorOf(runs))));
  }

  private void addBridge(ClassNode owner, MethodSymbol method, MethodSymbol runs) {
    String descriptor = classes.names.descriptorOf(method);
    String start = method.name() + descriptor.substring(0, descriptor.indexOf(')') + 1);
    // Java could not choose between two methods that differ in their results alone.
    boolean hides = owner.methods.stream().anyMatch(own -> (own.name + own.desc).startsWith(start));
    int access = ACC_PUBLIC | (hides ? ACC_BRIDGE | ACC_SYNTHETIC : 0);
    MethodNode bridge = new MethodNode(access, method.name(), descriptor, null, null);
    forward(bridge, owner, classes.names.of(method));
    classes.add(owner, bridge);
    bridged.put(bridge, runs);
  }

  private void rename(ClassNode owner, MethodSymbol method) {
    MethodNode named = classes.of(owner, method);
    int access = named.access & ~Opcodes.ACC_ABSTRACT;
    MethodNode numbered = new MethodNode(access, named.name, named.desc, named.signature, null);
    named.name = method.name();
    forward(numbered, owner, named.name);
    classes.add(owner, named);
    classes.add(owner, numbered);
  }

  private static void forward(MethodNode method, ClassNode owner, String target) {
    boolean isStatic = (method.access & ACC_STATIC) != 0;
    boolean isInterface = (owner.access & Opcodes.ACC_INTERFACE) != 0;
    List<Type> values = new ArrayList<>(List.of(Type.getArgumentTypes(method.desc)));
    if (!isStatic) {
      values.add(0, Type.getObjectType(owner.name));
    }
    int slot = 0;
    for (Type value : values) {
      method.visitVarInsn(value.getOpcode(Opcodes.ILOAD), slot);
      slot += value.getSize();
    }
    int virtual = isInterface ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    method.visitMethodInsn(
        isStatic ? Opcodes.INVOKESTATIC : virtual, owner.name, target, method.desc, isInterface);
    method.visitInsn(Type.getReturnType(method.desc).getOpcode(Opcodes.IRETURN));
  }
}
