package org.cblang.internal.library.collections;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.TypeArguments;
import org.jspecify.annotations.Nullable;

/** Reads arrays of any element type and collections alike. */
public final class Sequences {
  /** The element type of the collections that are not generic. */
  static final TypeArguments OF_OBJECTS =
      new TypeArguments(new Class<?>[] {Object.class}, new String[] {"System.Object"});

  private Sequences() {}

  public static Iterable<?> elements(@Nullable Object argument) {
    Object sequence = Require.notNull(argument, "collection");
    if (sequence instanceof Iterable<?> iterable) {
      return iterable;
    }
    if (sequence instanceof Map<?, ?> map) {
      return pairs(map);
    }
    if (!sequence.getClass().isArray()) {
      throw new CbArgumentException("The value is not an array or a collection.", "collection");
    }
    return view(sequence);
  }

  private static <K, V> Iterable<CbKeyValuePair<K, V>> pairs(Map<K, V> map) {
    return () -> CbKeyValuePair.over(map);
  }

  /** Returns a list that reads and writes an array. */
  static List<@Nullable Object> view(Object array) {
    if (array instanceof Object[] references) {
      return Arrays.asList(references);
    }
    return new AbstractList<@Nullable Object>() {
      @Override
      public @Nullable Object get(int index) {
        return Array.get(array, index);
      }

      @Override
      public @Nullable Object set(int index, @Nullable Object item) {
        Object old = get(index);
        Array.set(array, index, item);
        return old;
      }

      @Override
      public int size() {
        return Array.getLength(array);
      }
    };
  }

  static int indexOf(Budget budget, List<?> items, @Nullable Object item, int start) {
    for (int i = Require.position(start, items.size(), "index"); i < items.size(); i++) {
      budget.steps(1);
      if (Values.equal(budget, items.get(i), item)) {
        return i;
      }
    }
    return -1;
  }

  static int lastIndexOf(Budget budget, List<?> items, @Nullable Object item) {
    for (int i = items.size() - 1; i >= 0; i--) {
      budget.steps(1);
      if (Values.equal(budget, items.get(i), item)) {
        return i;
      }
    }
    return -1;
  }

  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // It is an array of the element type.
  static <ArrayOfT> ArrayOfT toArray(
      Budget budget, TypeArguments element, Iterable<?> items, int size) {
    Costs.slots(budget, size);
    Object array = Array.newInstance(element.javaClass(0), size);
    int index = 0;
    for (Object item : items) {
      Array.set(array, index++, item);
    }
    return (ArrayOfT) array;
  }
}
