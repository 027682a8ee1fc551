package org.cblang.internal.library.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;

/**
 * One value for each type that has no arguments. A class holds its own, so that no program's loader
 * is kept alive; any other type gets a new value each time.
 */
public abstract class PerType<V> extends ClassValue<V> {
  /** A class of the JDK's must not hold a value, which would keep the library's loader alive. */
  private final Map<RuntimeType, V> ofBuiltins = new ConcurrentHashMap<>();

  protected PerType() {}

  protected abstract V make(RuntimeType type);

  public final V of(RuntimeType type) {
    if (type.isBuiltin()) {
      V known = ofBuiltins.get(type);
      if (known == null) {
        ofBuiltins.putIfAbsent(type, make(type));
      }
      return known != null ? known : of(type);
    }
    boolean isPlain =
        type.argumentCount() == 0
            && type.is(type.javaClass())
            && type.javaClass().getClassLoader() != null;
    if (isPlain) {
      return get(type.javaClass());
    }
    Costs.collection(Budget.current());
    return make(type);
  }

  @Override
  protected final V computeValue(Class<?> javaClass) {
    return make(RuntimeType.of(javaClass));
  }
}
