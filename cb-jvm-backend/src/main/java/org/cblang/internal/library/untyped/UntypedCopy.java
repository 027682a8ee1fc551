package org.cblang.internal.library.untyped;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.arrays.ArrayElements;
import org.cblang.internal.library.sequences.CbKeyValuePair;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RectangularArray;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** Copies a collection into an array whose element type is known only when running. */
public final class UntypedCopy {
  private UntypedCopy() {}

  /** Does {@code ICollection.CopyTo}. */
  public static void copy(
      Budget budget, Object source, int count, @Nullable Object array, int index) {
    if (Require.notNull(array, "array") instanceof RectangularArray) {
      throw new CbArgumentException("Only arrays of one dimension are supported here.", "array");
    }
    Object target = ArrayElements.vector(array, "array");
    Require.range(index, count, RuntimeArrays.length(target));
    RuntimeType element = ArrayElements.type(target);
    Costs.slots(budget, target instanceof Object[] ? count : 0);
    try (Walk items = Walk.overUntyped(budget, source, "source")) {
      for (int next = index; items.next(); next++) {
        Object item = items.item();
        if (item instanceof CbKeyValuePair<?, ?> pair && element.is(CbDictionaryEntry.class)) {
          item = new CbDictionaryEntry(budget, pair.get_Key(), pair.get_Value());
        }
        RuntimeArrays.set(target, next, ArrayElements.convert(item, element));
      }
    }
  }
}
