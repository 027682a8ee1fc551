package org.cblang.internal.emit;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.types.ScriptClass;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrProgram;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Gives the program's members their JVM names: the script's own, with a suffix only on a clash. */
final class Linkage {
  /**
   * A method as the JVM sees it.
   *
   * @param plain the descriptor
   * @param packed whether the arguments are too many for the JVM, and travel in one array
   * @param padding extra int parameters that tell apart constructors which would otherwise clash
   */
  record Slot(String name, String plain, String result, boolean packed, int padding) {
    static Slot of(String name, String parameters, String result, boolean packed, int padding) {
      return new Slot(name, "(" + parameters + ")" + result, result, packed, padding);
    }

    String descriptor(boolean withBudget) {
      if (!withBudget) {
        return ClassFileLimits.text(plain);
      }
      int end = plain.length() - result.length() - 1;
      return ClassFileLimits.text(
          plain.substring(0, end) + JvmTypes.BUDGET_TYPE + plain.substring(end));
    }
  }

  /** The JVM allows 255 slots, of which the receiver, a budget and padding need a few. */
  private static final int MAX_PARAMETER_SLOTS = 248;

  private static final Set<String> OBJECT_METHODS =
      Set.of(
          "toString(",
          "hashCode(",
          "equals(Ljava/lang/Object;",
          "getClass(",
          "clone(",
          "finalize(",
          "notify(",
          "notifyAll(",
          "wait(",
          "wait(J",
          "wait(JI");

  private final JvmTypes types;
  private final boolean isLimited;
  private final Set<String> reserved = new HashSet<>();
  private final Map<ClassSymbol, Set<String>> taken = new HashMap<>();

  /** All that the classes under each of the program's topmost ones have; made when first needed. */
  private final Map<ClassSymbol, Set<String>> families = new HashMap<>();

  private final Map<MethodSymbol, Slot> slots = new HashMap<>();
  private final Map<FieldSymbol, String> fields = new HashMap<>();
  private final Set<Type> initialized = new HashSet<>();
  private final @Nullable Linkage shared;
  private int suffixes;

  /** Names go on from those of the shared code, whose methods none may override by accident. */
  Linkage(JvmTypes types, IrProgram program, boolean isLimited, @Nullable Linkage shared) {
    this.types = types;
    this.shared = shared;
    suffixes = shared == null ? 0 : shared.suffixes;
    this.isLimited = isLimited;
    for (IrClass type : program.classes()) {
      // The names of a synthetic class's methods start with a dollar sign, which Java's do not.
      if (!type.symbol().modifiers().contains(Modifier.SYNTHETIC) && !isEnum(type.symbol())) {
        addJavaMethods(type.symbol(), reserved);
      }
    }
    for (IrClass type : program.classes()) {
      taken.put(type.symbol(), new HashSet<>());
      ClassType parent = type.symbol().superclass();
      boolean mayHide = parent != null && parent.symbol().javaClass() == null;
      for (IrMethod method : mayHide ? NamingOrder.of(type) : type.methods()) {
        try {
          slots.put(method.symbol(), assign(type.symbol(), method.symbol()));
        } catch (ClassFileLimits.Exceeded exceeded) {
          exceeded.owner = type;
          throw exceeded;
        }
      }
      Set<String> fieldNames = new HashSet<>();
      for (FieldSymbol field : type.fields()) {
        fields.put(
            field,
            fieldNames.add(legal(field.name()))
                ? legal(field.name())
                : legal(field.name()) + "$" + ++suffixes);
      }
      if (type.staticInitializer() != null && !isEnum(type.symbol())) {
        initialized.add(ClassType.of(type.symbol()));
      }
    }
  }

  Slot slot(MethodSymbol method) {
    return shared != null && ScriptClass.isShared(method.owner())
        ? shared.slot(method)
        : Objects.requireNonNull(slots.get(method), "a call of a method that no class has");
  }

  String name(FieldSymbol field) {
    if (shared != null && ScriptClass.isShared(field.owner())) {
      return shared.name(field);
    }
    return ClassFileLimits.text(
        Objects.requireNonNull(fields.get(field), "a use of a field that no class has"));
  }

  /**
   * Returns the generic signature of a method as Java calls it; null if the descriptor says all.
   */
  @Nullable String signature(MethodSymbol method) {
    Slot slot = slot(method);
    return slot.packed() || slot.padding() > 0 ? null : types.signature(method);
  }

  /** What a script does not make public or internal is for the program's own package alone. */
  static int access(MemberSymbol member) {
    Set<Modifier> modifiers = member.modifiers();
    int access = member.isStatic() ? Opcodes.ACC_STATIC : 0;
    access |= modifiers.contains(Modifier.VOLATILE) ? Opcodes.ACC_VOLATILE : 0;
    access |= member instanceof MethodSymbol method && method.isVarargs() ? Opcodes.ACC_VARARGS : 0;
    boolean isOfInterface =
        member.owner() instanceof ClassType owner && owner.symbol().isInterface();
    // Shared code has a loader, and so a package, apart from the classes that extend its own.
    boolean isShared = ScriptClass.isShared(member.owner());
    access |= isOfInterface || isShared ? Opcodes.ACC_PUBLIC : 0;
    if (modifiers.contains(Modifier.SYNTHETIC)) {
      return access | Opcodes.ACC_SYNTHETIC;
    }
    boolean hidden =
        modifiers.contains(Modifier.PRIVATE)
            || (modifiers.contains(Modifier.PROTECTED) && !modifiers.contains(Modifier.INTERNAL));
    return hidden ? access | (isShared ? Opcodes.ACC_SYNTHETIC : 0) : access | Opcodes.ACC_PUBLIC;
  }

  /** Tells whether the script wrote a method, so that it costs a step and a host may call it. */
  static boolean isWritten(MethodSymbol method) {
    return method.javaMember() == null && !method.modifiers().contains(Modifier.SYNTHETIC);
  }

  /** An enum's class is plain Java: it runs no script's code, and the JVM initializes it. */
  static boolean isEnum(ClassSymbol type) {
    return type.superclass() != null && type.superclass().symbol().javaClass() == CbEnum.class;
  }

  /**
   * Replaces what the JVM forbids in a name, and what the name of an explicit implementation has.
   */
  private static String legal(String name) {
    String legal = name;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c < 'A' || c == '[' || c == ']') && ".;[]/<>(), ?".indexOf(c) >= 0) {
        legal = legal.replace(c, '_');
      }
    }
    return legal;
  }

  Set<Type> initializedTypes() {
    return initialized;
  }

  boolean hasStaticInitializer(Type type) {
    return initialized.contains(type) || (shared != null && shared.hasStaticInitializer(type));
  }

  /** Takes a method's name, and its descriptor up to the closing parenthesis. */
  boolean isReserved(String signature) {
    return OBJECT_METHODS.contains(signature) || reserved.contains(signature);
  }

  /**
   * Tells whether a class may have one more method, which overrides none and which none overrides.
   */
  boolean isFreeForAlias(ClassSymbol owner, String signature) {
    ClassSymbol top = rootOf(owner);
    if (ScriptClass.isShared(ClassType.of(top)) && !top.modifiers().contains(Modifier.SEALED)) {
      // Other programs add to the family.
      return false;
    }
    if (families.isEmpty()) {
      for (Map.Entry<ClassSymbol, Set<String>> type : taken.entrySet()) {
        ClassSymbol root = rootOf(type.getKey());
        families.putIfAbsent(root, new HashSet<>());
        Set<String> family = Objects.requireNonNull(families.get(root));
        family.addAll(type.getValue());
        if (!type.getKey().modifiers().contains(Modifier.SYNTHETIC) && !isEnum(type.getKey())) {
          addJavaMethods(type.getKey(), family);
        }
      }
    }
    return !OBJECT_METHODS.contains(signature)
        && !Objects.requireNonNull(families.get(rootOf(owner))).contains(signature);
  }

  private static ClassSymbol rootOf(ClassSymbol type) {
    ClassSymbol root = type;
    while (root.superclass() != null && root.superclass().symbol().javaClass() == null) {
      root = root.superclass().symbol();
    }
    return root;
  }

  /** No script method may override or implement a Java one by accident. */
  private void addJavaMethods(ClassSymbol type, Set<String> signatures) {
    if (type.superclass() == null && type.interfaces().isEmpty()) {
      return;
    }
    List<ClassType> supertypes = new ArrayList<>(type.interfaces());
    if (type.superclass() != null) {
      supertypes.add(type.superclass());
    }
    for (ClassType supertype : supertypes) {
      Class<?> javaClass = supertype.symbol().javaClass();
      for (Method method : javaClass == null ? new Method[0] : javaClass.getMethods()) {
        String descriptor = org.objectweb.asm.Type.getMethodDescriptor(method);
        String parameters = descriptor.substring(0, descriptor.indexOf(')'));
        signatures.add(method.getName() + parameters);
        if (isLimited && parameters.endsWith(JvmTypes.BUDGET_TYPE)) {
          // Under limits, a method without that parameter would have this descriptor.
          signatures.add(
              method.getName()
                  + parameters.substring(0, parameters.length() - JvmTypes.BUDGET_TYPE.length()));
        }
      }
    }
  }

  private Slot assign(ClassSymbol owner, MethodSymbol method) {
    MethodSymbol overridden = method.overridden();
    if (overridden != null && overridden.javaMember() == null) {
      return slot(overridden);
    }
    StringBuilder list = new StringBuilder();
    int size = 0;
    for (Type parameter : method.parameterTypes()) {
      list.append(types.descriptor(parameter));
      size += JvmTypes.size(parameter);
    }
    boolean packed = size > MAX_PARAMETER_SLOTS;
    String parameters = packed ? "[Ljava/lang/Object;" : list.toString();
    String result = types.descriptor(method.resultType());
    Set<String> own = Objects.requireNonNull(taken.get(owner));
    if (method.isConstructor()) {
      int padding = 0;
      for (; !own.add("<init>(".concat(parameters)); padding++) {
        parameters += "I";
      }
      return Slot.of("<init>", parameters, result, packed, padding);
    }
    if (overridden != null) {
      return Slot.of(
          Objects.requireNonNull(overridden.javaMember()).getName(), parameters, result, packed, 0);
    }
    String bare = legal(method.name().startsWith("$") ? method.name().substring(1) : method.name());
    String name = method.modifiers().contains(Modifier.SYNTHETIC) ? "$" + bare : bare;
    String signature = name + "(" + parameters;
    if (owner.isInterface() || isTaken(owner, signature)) {
      name += "$" + ++suffixes;
      signature = name + "(" + parameters;
    }
    own.add(signature);
    return Slot.of(name, parameters, result, packed, 0);
  }

  private boolean isTaken(ClassSymbol owner, String signature) {
    for (ClassSymbol level = owner;
        level != null;
        level = level.superclass() == null ? null : level.superclass().symbol()) {
      if (taken.getOrDefault(level, Set.of()).contains(signature)) {
        return true;
      }
    }
    return isReserved(signature) || (shared != null && shared.isTaken(owner, signature));
  }
}
