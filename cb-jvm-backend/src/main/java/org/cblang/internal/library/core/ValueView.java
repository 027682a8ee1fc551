package org.cblang.internal.library.core;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RectangularArray;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.runtime.types.ScriptObject;
import org.cblang.internal.runtime.types.View;
import org.jspecify.annotations.Nullable;

/**
 * Lends the interfaces of simple values to boxes, strings, enums, arrays and the host's objects.
 */
final class ValueView
    implements View,
        SingleOrder<@Nullable Object>,
        UntypedComparable,
        CbEquatable<@Nullable Object>,
        CbFormattable,
        CbCloneable {
  private final Object value;

  ValueView(Object value) {
    this.value = value;
  }

  static boolean isComparable(Object value) {
    return value instanceof Comparable<?>
        || (value instanceof CbComparable<?> && !(value instanceof ScriptObject));
  }

  @Override
  public Object viewed() {
    return value;
  }

  @Override
  public int CompareTo(Budget budget, @Nullable Object other) {
    return compareToObject(budget, other);
  }

  @Override
  public int compareToObject(Budget budget, @Nullable Object obj) {
    return Values.compare(budget, value, obj);
  }

  @Override
  public boolean Equals(Budget budget, @Nullable Object other) {
    return Values.equal(budget, value, other);
  }

  @Override
  public String ToString(
      Budget budget, @Nullable String format, @Nullable CbFormatProvider formatProvider) {
    return Text.format(budget, value, format, formatProvider);
  }

  @Override
  public Object Clone(Budget budget) {
    if (value instanceof RectangularArray array) {
      return array.copy(budget);
    }
    return value instanceof String
        ? value
        : RuntimeArrays.copyOfRange(budget, value, 0, RuntimeArrays.length(value));
  }
}
