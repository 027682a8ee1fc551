package org.cblang.internal.runtime.types;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the element types that an array's Java class does not tell: that of each {@code
 * T[][,]}, and that of a {@code List<int>[]} once it is converted to a wider type. Such arrays are
 * rare enough for a table.
 */
final class ElementTypes {
  private static final int ENTRY_BYTES = 128;

  /** A type is held weakly, lest it keep its program alive; the program holds those it names. */
  private static final Map<Object, WeakReference<RuntimeType>> ELEMENTS = new WeakHashMap<>();

  private ElementTypes() {}

  /** What is told first is the most exact. */
  static synchronized void remember(Budget budget, Object array, RuntimeType element) {
    if (!ELEMENTS.containsKey(array)) {
      budget.allocate(ENTRY_BYTES);
      ELEMENTS.put(array, new WeakReference<>(element));
    }
  }

  static @Nullable RuntimeType of(Object[] array) {
    Class<?> component = array.getClass().getComponentType();
    return component.isInterface() || Reified.class.isAssignableFrom(component)
        ? find(array)
        : null;
  }

  private static synchronized @Nullable RuntimeType find(Object array) {
    WeakReference<RuntimeType> known = ELEMENTS.get(array);
    return known == null ? null : known.get();
  }
}
