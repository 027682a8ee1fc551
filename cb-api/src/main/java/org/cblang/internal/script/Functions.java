package org.cblang.internal.script;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrProgram;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * What an engine's evaluated sources have defined for {@code Invocable}: global functions, public
 * static methods and constructors. The latest definition of a name wins, so a source whose names
 * have all been redefined can be unloaded.
 */
final class Functions {
  /**
   * What a name calls.
   *
   * @param className null for a global function
   * @param methodName null for the class's constructor
   */
  record Target(Script script, @Nullable String className, @Nullable String methodName) {
    Class<?> owner(Script script) {
      return className == null
          ? Objects.requireNonNull(script.program.functionsClass())
          : script.program.classNamed(className);
    }
  }

  private final Map<String, Target> targets = new HashMap<>();
  private @Nullable Script latest;

  /** Lists the functions of one source. A global function wins over a static method. */
  static Map<String, Target> of(Script script, IrProgram ir) {
    Map<String, Target> targets = new HashMap<>();
    for (IrClass type : ir.classes()) {
      if (type.symbol().modifiers().contains(Modifier.SYNTHETIC)
          && !type.symbol().equals(ir.functions())) {
        continue;
      }
      boolean global = type.symbol().equals(ir.functions());
      String className = global ? null : type.symbol().fullName().replace('+', '.');
      for (IrMethod method : type.methods()) {
        MethodSymbol symbol = method.symbol();
        if (!symbol.isStatic() || !symbol.modifiers().contains(Modifier.PUBLIC)) {
          continue;
        }
        Target target = new Target(script, className, symbol.name());
        if (!global) {
          targets.putIfAbsent(key(symbol.name()), target);
          targets.put(key(className + "." + symbol.name()), target);
        } else if (!symbol.equals(ir.entryPoint())) {
          targets.put(key(symbol.name()), target);
        }
      }
      if (className != null) {
        targets.putIfAbsent(key(className), new Target(script, className, null));
      }
    }
    return targets;
  }

  synchronized void define(Script script) {
    if (script != latest) {
      latest = script;
      targets.putAll(script.functions);
    }
  }

  synchronized @Nullable Target find(String name) {
    return targets.get(key(name));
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
