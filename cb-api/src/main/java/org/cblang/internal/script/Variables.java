package org.cblang.internal.script;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.cblang.internal.host.Exposure;
import org.cblang.internal.pipeline.Identifiers;
import org.jspecify.annotations.Nullable;

/** A running script's view of a context: the bindings that it was compiled against. */
final class Variables extends AbstractMap<String, @Nullable Object> {
  private final Map<String, Class<?>> types;
  private final ScriptContext context;

  Variables(Map<String, Class<?>> types, ScriptContext context) {
    this.types = types;
    this.context = context;
  }

  /** Returns the types of the bindings that a text may mention. The rest are not inspected. */
  static Map<String, Class<?>> typesIn(ScriptContext context, String text) {
    Map<String, Class<?>> types = new HashMap<>();
    for (int scope : context.getScopes()) {
      Bindings bindings = context.getBindings(scope);
      if (bindings == null) {
        continue;
      }
      for (Map.Entry<String, Object> binding : bindings.entrySet()) {
        String name = binding.getKey();
        Object value = binding.getValue();
        if (Identifiers.isIdentifier(name) && text.contains(name)) {
          types.putIfAbsent(
              name, value == null ? Object.class : Exposure.visibleType(value.getClass()));
        }
      }
    }
    return types;
  }

  /** Exposes the variables, and the name of each enum, without which no script could test one. */
  static Exposure exposure(Map<String, Class<?>> types) {
    Exposure exposure = Exposure.NONE;
    Set<String> taken = new HashSet<>(types.keySet());
    for (Map.Entry<String, Class<?>> variable : types.entrySet()) {
      Class<?> type = variable.getValue();
      exposure = exposure.variable(variable.getKey(), type);
      if (type.isEnum() && taken.add(type.getSimpleName())) {
        exposure = exposure.type(type);
      }
    }
    return exposure;
  }

  @Override
  public @Nullable Object get(Object key) {
    Class<?> type = types.get(key);
    if (type == null) {
      return null;
    }
    String name = (String) key;
    Object value = context.getAttribute(name);
    if (value == null && context.getAttributesScope(name) < 0) {
      throw new IllegalStateException("the binding '" + name + "' is missing");
    }
    if (value != null && !type.isInstance(value)) {
      throw new IllegalStateException(
          "the binding '"
              + name
              + "' was compiled as "
              + type.getTypeName()
              + ", but now holds "
              + value.getClass().getTypeName());
    }
    return value;
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    Object old = context.getAttribute(name);
    int scope = context.getAttributesScope(name);
    context.setAttribute(name, value, scope < 0 ? ScriptContext.ENGINE_SCOPE : scope);
    return old;
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    Map<String, @Nullable Object> values = new HashMap<>();
    for (String name : types.keySet()) {
      values.put(name, get(name));
    }
    return values.entrySet();
  }
}
