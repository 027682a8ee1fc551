package org.cblang.internal.library;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.Map;
import org.cblang.internal.exception.CbArgumentException;
import org.jspecify.annotations.Nullable;

/** Reads arrays of any element type and collections alike. */
final class Sequences {
  private Sequences() {}

  static Iterable<?> elements(@Nullable Object argument) {
    Object sequence = Require.notNull(argument, "collection");
    if (sequence instanceof Iterable<?> iterable) {
      return iterable;
    }
    if (sequence instanceof Map<?, ?> map) {
      Iterable<Object> pairs = () -> CbKeyValuePair.over(map);
      return pairs;
    }
    if (!sequence.getClass().isArray()) {
      throw new CbArgumentException("The value is not an array or a collection.", "collection");
    }
    return new AbstractList<@Nullable Object>() {
      @Override
      public @Nullable Object get(int index) {
        return Array.get(sequence, index);
      }

      @Override
      public int size() {
        return Array.getLength(sequence);
      }
    };
  }
}
