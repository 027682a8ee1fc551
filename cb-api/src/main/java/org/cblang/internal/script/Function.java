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
 * What a source defines for {@code Invocable}: a public static method, or a class's constructors.
 */
final class Function {
  final Variant variant;

  /** Null for a global function. */
  final @Nullable String className;

  /** The name without its class: {@code Price} of {@code Sale.Price}. */
  final String simpleName;

  /** Whether the class only inherits the method, which then goes by the class's name alone. */
  final boolean isInherited;

  private final @Nullable MethodSymbol method;

  private Function(
      Variant variant,
      @Nullable String className,
      String simpleName,
      @Nullable MethodSymbol method,
      boolean isInherited) {
    this.variant = variant;
    this.className = className;
    this.simpleName = simpleName;
    this.method = method;
    this.isInherited = isInherited;
  }

  /** Lists the functions of one source: the global ones, then static methods, then classes. */
  static List<Function> of(Variant variant, IrProgram ir) {
    List<Function> functions = new ArrayList<>();
    int globals = 0;
    List<Function> classes = new ArrayList<>();
    Map<ClassSymbol, List<MethodSymbol>> statics = new HashMap<>(4);
    for (IrClass type : ir.classes()) {
      ClassSymbol symbol = type.symbol();
      if (symbol.equals(ir.functions())) {
        for (MethodSymbol method : publicStatics(type, ir.entryPoint())) {
          functions.add(globals++, new Function(variant, null, method.name(), method, false));
        }
      } else if (!symbol.name().startsWith("$")) {
        String className = symbol.fullName().replace('+', '.');
        List<MethodSymbol> methods = publicStatics(type, null);
        int own = methods.size();
        ClassType parent = symbol.superclass();
        if (parent != null) {
          methods.addAll(statics.getOrDefault(parent.symbol(), List.of()));
        }
        statics.put(symbol, methods);
        for (int i = 0; i < methods.size(); i++) {
          MethodSymbol method = methods.get(i);
          functions.add(new Function(variant, className, method.name(), method, i >= own));
        }
        String simpleName = className.substring(className.lastIndexOf('.') + 1);
        classes.add(new Function(variant, className, simpleName, null, false));
      }
    }
    functions.addAll(classes);
    return functions;
  }

  private static List<MethodSymbol> publicStatics(IrClass type, @Nullable MethodSymbol entryPoint) {
    List<MethodSymbol> found = new ArrayList<>();
    for (IrMethod method : type.methods()) {
      if (isPublicStatic(method.symbol()) && !method.symbol().equals(entryPoint)) {
        found.add(method.symbol());
      }
    }
    return found;
  }

  private static boolean isPublicStatic(MethodSymbol method) {
    return method.isStatic() && method.modifiers().contains(Modifier.PUBLIC);
  }

  /** Returns null for a class's constructors. */
  @Nullable String methodName() {
    return method == null ? null : simpleName;
  }

  /**
   * Returns {@code Sale.Price}, or {@code Sale} for its constructors; null for a global function.
   */
  @Nullable String qualifiedName() {
    return method == null || className == null ? className : className + "." + simpleName;
  }

  /** Returns its class in a variant of the same source. */
  Class<?> ownerIn(Variant variant) {
    return className == null
        ? Objects.requireNonNull(variant.program.functionsClass())
        : variant.program.classNamed(className);
  }

  boolean isOfSameClass(Function other) {
    return (method == null) == (other.method == null) && Objects.equals(className, other.className);
  }

  /** Each source has classes of its own, so types are compared by their names. */
  boolean hasSameParameters(Function other) {
    return method != null
        && other.method != null
        && method.parameterTypes().size() == other.method.parameterTypes().size()
        && method.parameterTypes().toString().equals(other.method.parameterTypes().toString());
  }
}
