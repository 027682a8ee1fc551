package org.cblang.internal.script;

import java.lang.reflect.Type;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import javax.script.ScriptContext;
import org.cblang.internal.load.Results;
import org.jspecify.annotations.Nullable;

/** A running script's view of a context: the bindings that it was compiled against. */
final class Variables extends AbstractMap<String, @Nullable Object> {
  private final Map<String, Type> types;
  private final Bound atStart;
  private final ScriptContext context;

  /** What the script assigned, by the form in which the host was given it. */
  private @Nullable Map<Object, Object> assigned;

  Variables(Map<String, Type> types, Bound atStart) {
    this.types = types;
    this.atStart = atStart;
    this.context = atStart.context;
  }

  @Override
  public @Nullable Object get(Object key) {
    Type declared = types.get(key);
    if (declared == null) {
      return null;
    }
    String name = (String) key;
    Class<?> type = ValueType.rawClass(declared);
    Object value = context.getAttribute(name);
    if (value == null ? context.getAttributesScope(name) >= 0 : type.isInstance(value)) {
      return assigned == null ? value : assigned.getOrDefault(value, value);
    }
    // Another thread has changed it since this run chose its code, so the change counts as later.
    value = atStart.values.get(name);
    if (value == null && !atStart.values.containsKey(name)) {
      throw new IllegalStateException("the binding '" + name + "' is missing");
    }
    if (value != null && !type.isInstance(value)) {
      throw new IllegalStateException(
          "the binding '"
              + name
              + "' was compiled as "
              + type.getTypeName()
              + ", and the script does not compile for the "
              + value.getClass().getTypeName()
              + " that it now holds");
    }
    return value;
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    Object inJava = Results.scalarInJava(value);
    if (value != null && inJava != null && inJava.getClass() != value.getClass()) {
      assigned = assigned == null ? new IdentityHashMap<>() : assigned;
      assigned.remove(context.getAttribute(name));
      assigned.put(inJava, value);
    }
    int scope = context.getAttributesScope(name);
    context.setAttribute(name, inJava, scope < 0 ? ScriptContext.ENGINE_SCOPE : scope);
    return atStart.values.put(name, value);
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
