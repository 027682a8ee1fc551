package org.cblang.internal.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrProgram;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * What an engine's evaluated sources have defined for {@code Invocable}: global functions, public
 * static methods and constructors. A definition replaces those with its name and its class or its
 * parameters, so a source that has been defined anew can be unloaded.
 */
final class Functions {
  /**
   * One meaning of a name.
   *
   * @param name what the host says: {@code Price}, {@code Sale.Price} or {@code Sale}
   * @param className null for a global function
   * @param method null for the class's constructors
   */
  record Function(
      Variant variant,
      String name,
      @Nullable String className,
      @Nullable String method,
      String parameters) {
    /** Returns its class in a variant of the same source. */
    Class<?> ownerIn(Variant variant) {
      return className == null
          ? Objects.requireNonNull(variant.program.functionsClass())
          : variant.program.classNamed(className);
    }

    boolean replaces(Function old) {
      return name.equals(old.name)
          && (Objects.equals(className, old.className) || parameters.equals(old.parameters));
    }
  }

  /** The latest come first. */
  private final Map<String, List<Function>> byKey = new HashMap<>();

  private volatile @Nullable Variant latest;

  /** Lists the functions of one source: the global ones, then static methods, then classes. */
  static List<Function> of(Variant variant, IrProgram ir) {
    List<Function> globals = new ArrayList<>();
    List<Function> methods = new ArrayList<>();
    List<Function> classes = new ArrayList<>();
    Map<ClassSymbol, List<MethodSymbol>> statics = new HashMap<>();
    for (IrClass type : ir.classes()) {
      ClassSymbol symbol = type.symbol();
      boolean isGlobal = symbol.equals(ir.functions());
      if (!isGlobal && symbol.name().startsWith("$")) {
        continue;
      }
      String className = isGlobal ? null : symbol.fullName().replace('+', '.');
      List<MethodSymbol> own = publicStatics(type, isGlobal ? ir.entryPoint() : null);
      for (MethodSymbol method : own) {
        (isGlobal ? globals : methods).add(function(variant, method.name(), className, method));
      }
      if (className != null) {
        ClassType parent = symbol.superclass();
        own.addAll(parent == null ? List.of() : statics.getOrDefault(parent.symbol(), List.of()));
        statics.put(symbol, own);
        for (MethodSymbol method : own) {
          methods.add(function(variant, className + "." + method.name(), className, method));
        }
        classes.add(new Function(variant, className, className, null, ""));
      }
    }
    globals.addAll(methods);
    globals.addAll(classes);
    return globals;
  }

  private static List<MethodSymbol> publicStatics(IrClass type, @Nullable MethodSymbol entryPoint) {
    List<MethodSymbol> found = new ArrayList<>();
    for (IrMethod method : type.methods()) {
      MethodSymbol symbol = method.symbol();
      if (symbol.isStatic()
          && symbol.modifiers().contains(Modifier.PUBLIC)
          && !symbol.equals(entryPoint)) {
        found.add(symbol);
      }
    }
    return found;
  }

  private static Function function(
      Variant variant, String name, @Nullable String className, MethodSymbol method) {
    return new Function(
        variant, name, className, method.name(), method.parameterTypes().toString());
  }

  void define(Variant variant) {
    if (!variant.functions.isEmpty() && variant != latest) {
      add(variant);
    }
  }

  private synchronized void add(Variant variant) {
    latest = variant;
    Map<String, List<Function>> fresh = new HashMap<>();
    for (Function function : variant.functions) {
      fresh.putIfAbsent(key(function.name), new ArrayList<>());
      Objects.requireNonNull(fresh.get(key(function.name))).add(function);
    }
    for (Map.Entry<String, List<Function>> named : fresh.entrySet()) {
      List<Function> all = new ArrayList<>(named.getValue());
      for (Function old : byKey.getOrDefault(named.getKey(), List.of())) {
        if (!isReplaced(old, named.getValue())) {
          all.add(old);
        }
      }
      byKey.put(named.getKey(), all);
    }
  }

  private static boolean isReplaced(Function old, List<Function> fresh) {
    boolean replaced = false;
    for (Function function : fresh) {
      replaced |= function.replaces(old);
    }
    return replaced;
  }

  /**
   * Returns a name's meanings in groups, of which the first that fits is meant: those of just that
   * spelling before the others, and a later source's before an earlier one's.
   */
  synchronized List<List<Function>> find(String name) {
    List<List<Function>> exact = new ArrayList<>();
    List<List<Function>> others = new ArrayList<>();
    for (Function function : byKey.getOrDefault(key(name), List.of())) {
      List<List<Function>> groups = function.name.equals(name) ? exact : others;
      Function last = groups.isEmpty() ? null : groups.get(groups.size() - 1).get(0);
      if (last == null
          || last.variant != function.variant
          || !Objects.equals(last.method, function.method)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(function);
    }
    exact.addAll(others);
    return exact;
  }

  /** Makes one key of {@code Price}, {@code price} and CSlang's {@code @price}. */
  private static String key(String name) {
    String plain = name.replace("@", "");
    int start = plain.lastIndexOf('.') + 1;
    return start == plain.length()
        ? plain
        : plain.substring(0, start)
            + Character.toLowerCase(plain.charAt(start))
            + plain.substring(start + 1);
  }
}
