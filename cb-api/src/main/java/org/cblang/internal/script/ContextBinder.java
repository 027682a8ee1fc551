package org.cblang.internal.script;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** Gives each call through {@code getInterface} the engine's current console and bindings. */
record ContextBinder(Script script, Object implementation) implements InvocationHandler {
  /** Returns null if the script's methods do not fit, as {@code Invocable} asks. */
  static <T> @Nullable T bind(
      Script script, Class<?> owner, @Nullable Object target, Class<T> type) {
    T direct;
    try {
      direct = script.program.bind(owner, target, type);
    } catch (IllegalArgumentException misfit) {
      return null;
    }
    ContextBinder handler = new ContextBinder(script, direct);
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A proxy equals only itself.
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    if (method.getDeclaringClass() == Object.class && arguments != null) {
      return proxy == arguments[0];
    }
    Script.Run run;
    try {
      ScriptContext context = script.getEngine().getContext();
      run = script.open(context, Attributes.limits(context, context));
    } catch (ScriptException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
    try (run) {
      return method.invoke(implementation, arguments);
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    }
  }
}
