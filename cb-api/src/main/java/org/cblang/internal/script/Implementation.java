package org.cblang.internal.script;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Map;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import org.cblang.internal.load.Call;
import org.jspecify.annotations.Nullable;

/**
 * What {@code getInterface} returns. Each call has the engine's console and bindings of the time.
 */
final class Implementation implements InvocationHandler {
  record Target(Variant variant, Method method) {}

  private final Engine engine;
  private final @Nullable Object receiver;
  private final Map<Method, Target> targets;

  private Implementation(Engine engine, @Nullable Object receiver, Map<Method, Target> targets) {
    this.engine = engine;
    this.receiver = receiver;
    this.targets = targets;
  }

  /** Returns null unless each abstract method has a target, as {@code Invocable} asks. */
  static <T> @Nullable T of(
      Engine engine, Class<T> type, @Nullable Object receiver, Map<Method, Target> targets) {
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers())
          && !targets.containsKey(method)
          && !isOfObject(method)) {
        return null;
      }
    }
    InvocationHandler handler = new Implementation(engine, receiver, targets);
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A proxy equals only itself.
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    @Nullable Object[] arguments = given == null ? new Object[0] : given;
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> proxy == arguments[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default ->
            receiver == null
                ? "the functions of a script"
                : call(new Target(Variant.of(receiver), method), method, arguments);
      };
    }
    Target target = targets.get(method);
    return target == null
        ? InvocationHandler.invokeDefault(proxy, method, arguments)
        : call(target, method, arguments);
  }

  private @Nullable Object call(Target target, Method declared, @Nullable Object[] arguments) {
    Variant variant = target.variant;
    ScriptContext context = engine.getContext();
    Variant.Run run;
    try {
      run = variant.open(engine, variant.script.boundIn(context), engine.limits(context));
    } catch (ScriptException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
    try (run) {
      return Call.implement(variant.program, declared, target.method, receiver, arguments);
    }
  }

  private static boolean isOfObject(Method method) {
    try {
      return Object.class.getMethod(method.getName(), method.getParameterTypes()) != null;
    } catch (NoSuchMethodException e) {
      return false;
    }
  }
}
