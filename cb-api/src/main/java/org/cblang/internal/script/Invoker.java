package org.cblang.internal.script;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.script.ScriptException;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.load.Call;
import org.cblang.internal.load.LoadedProgram;
import org.jspecify.annotations.Nullable;

/** Does what {@code Invocable} asks of an engine. */
final class Invoker {
  private final Engine engine;

  Invoker(Engine engine) {
    this.engine = engine;
  }

  @Nullable Object function(String name, @Nullable Object[] arguments)
      throws ScriptException, NoSuchMethodException {
    List<List<Function>> groups = engine.functions.find(name);
    for (List<Function> group : groups) {
      Function first = group.get(0);
      Bound bound = first.variant.script.boundIn(engine.getContext());
      Variant variant = current(first.variant, bound);
      Call call =
          first.methodName() == null
              ? Call.ofConstructor(variant.program, first.ownerIn(variant), arguments)
              : Call.ofMethod(
                  variant.program, owners(group, variant), false, first.methodName(), arguments);
      if (call != null) {
        return run(call, null, variant, bound);
      }
    }
    throw new NoSuchMethodException(
        groups.isEmpty()
            ? "no evaluated source has a public function named '" + name + "'"
            : "no function named '" + name + "' takes " + describe(arguments));
  }

  @Nullable Object method(Object receiver, String name, @Nullable Object[] arguments)
      throws ScriptException, NoSuchMethodException {
    Variant variant = Variant.of(receiver);
    Call call = Call.ofMethod(variant.program, List.of(receiver.getClass()), true, name, arguments);
    if (call == null) {
      throw new NoSuchMethodException(
          "'"
              + LoadedProgram.nameOf(receiver.getClass())
              + "' has no method '"
              + name
              + "' that takes "
              + describe(arguments));
    }
    return run(call, receiver, variant, variant.script.boundIn(engine.getContext()));
  }

  /** Returns null if an abstract method has no function. They may be of several classes. */
  <T> @Nullable T functionsAs(Class<T> type) throws ScriptException {
    Map<Method, Implementation.Target> targets = new HashMap<>();
    for (Method method : type.getMethods()) {
      List<List<Function>> groups = engine.functions.find(method.getName());
      for (int i = 0; i < groups.size() && !targets.containsKey(method); i++) {
        Variant defining = groups.get(i).get(0).variant;
        Variant variant = defining.under(engine.limits(engine.getContext()));
        // Of namesakes, those of the class that comes nearest to the whole interface.
        List<Class<?>> owners = owners(groups.get(i), variant);
        owners.sort(
            Comparator.comparingInt(owner -> -targetsIn(owner, variant, null, type).size()));
        for (Class<?> owner : owners) {
          Implementation.Target target = targetsIn(owner, variant, null, type).get(method);
          if (target != null) {
            targets.putIfAbsent(method, target);
          }
        }
      }
    }
    return targets.isEmpty() ? null : Implementation.of(engine, type, null, targets);
  }

  <T> @Nullable T methodsAs(Object receiver, Class<T> type) {
    Variant variant = Variant.of(receiver);
    Map<Method, Implementation.Target> targets =
        targetsIn(receiver.getClass(), variant, receiver, type);
    return Implementation.of(engine, type, receiver, targets);
  }

  private static Map<Method, Implementation.Target> targetsIn(
      Class<?> owner, Variant variant, @Nullable Object receiver, Class<?> type) {
    Map<Method, Implementation.Target> targets = new HashMap<>();
    for (Method declared : type.getMethods()) {
      Method method =
          Modifier.isStatic(declared.getModifiers())
              ? null
              : Call.implementing(declared, owner, receiver != null);
      if (method != null) {
        targets.put(declared, new Implementation.Target(variant, method));
      }
    }
    return targets;
  }

  /**
   * Returns what serves today's bindings and limits. Static fields tie a function to its variant.
   */
  private Variant current(Variant defining, Bound bound) throws ScriptException {
    Variant variant =
        defining.hasState || bound.fit(defining.types)
            ? defining
            : defining.script.variantFor(bound);
    return variant.under(engine.limits(bound.context));
  }

  private static List<Class<?>> owners(List<Function> group, Variant variant) {
    List<Class<?>> owners = new ArrayList<>();
    for (Function function : group) {
      Class<?> owner = function.ownerIn(variant);
      if (!owners.contains(owner)) {
        owners.add(owner);
      }
    }
    return owners;
  }

  private @Nullable Object run(Call call, @Nullable Object receiver, Variant variant, Bound bound)
      throws ScriptException {
    Variant.Run run = variant.open(engine, bound, engine.limits(bound.context));
    try (run) {
      return call.run(receiver);
    } catch (CbFault | LimitExceededException e) {
      throw CbScriptException.ofRunning(e);
    }
  }

  private static String describe(@Nullable Object[] arguments) {
    List<String> types = new ArrayList<>();
    for (Object argument : arguments) {
      types.add(argument == null ? "null" : argument.getClass().getSimpleName());
    }
    return "(" + String.join(", ", types) + ")";
  }
}
