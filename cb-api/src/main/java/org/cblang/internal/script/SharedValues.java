package org.cblang.internal.script;

import com.google.common.collect.Iterators;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What an engine's bindings are kept in: a concurrent map that also takes null for a value. */
final class SharedValues extends AbstractMap<String, @Nullable Object> {
  private static final Object NULL = new Object();

  private final Map<String, Object> values = new ConcurrentHashMap<>();

  @Override
  public @Nullable Object get(Object name) {
    return unmask(values.get(name));
  }

  @Override
  public boolean containsKey(Object name) {
    return values.containsKey(name);
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    return unmask(values.put(name, value == null ? NULL : value));
  }

  @Override
  public @Nullable Object remove(Object name) {
    return unmask(values.remove(name));
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return values.size();
      }

      @Override
      public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
        return Iterators.transform(values.entrySet().iterator(), Binding::new);
      }
    };
  }

  private static @Nullable Object unmask(@Nullable Object value) {
    return value == NULL ? null : value;
  }

  @SuppressWarnings("serial") // Like the entries of the JDK's maps, it is never serialized.
  private final class Binding extends SimpleEntry<String, @Nullable Object> {
    Binding(Map.Entry<String, Object> masked) {
      super(masked.getKey(), unmask(masked.getValue()));
    }

    @Override
    public @Nullable Object setValue(@Nullable Object value) {
      put(getKey(), value);
      return super.setValue(value);
    }
  }
}
