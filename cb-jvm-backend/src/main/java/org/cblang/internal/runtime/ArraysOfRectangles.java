package org.cblang.internal.runtime;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Remembers the element type of each {@code T[][,]}, whose Java class tells not even the rank. Such
 * arrays are rare enough for a table.
 */
final class ArraysOfRectangles {
  private static final int ENTRY_BYTES = 128;

  /** A type is held weakly, lest it keep its program alive; the program holds those it names. */
  private static final Map<Object, WeakReference<RuntimeType>> ELEMENTS = new WeakHashMap<>();

  private ArraysOfRectangles() {}

  static synchronized void remember(Budget budget, Object array, RuntimeType element) {
    budget.allocate(ENTRY_BYTES);
    ELEMENTS.put(array, new WeakReference<>(element));
  }

  static synchronized RuntimeType typeOf(Object array) {
    WeakReference<RuntimeType> known = ELEMENTS.get(array);
    RuntimeType element = known == null ? null : known.get();
    return (element != null ? element : RuntimeType.of(RectangularArray.class)).array();
  }
}
