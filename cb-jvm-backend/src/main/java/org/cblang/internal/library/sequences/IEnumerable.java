package org.cblang.internal.library.sequences;

import java.util.Iterator;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A sequence, which Java can iterate. */
@Signature(
    value = "interface System.Collections.Generic.IEnumerable<out T> : IEnumerable",
    erasure = Iterable.class)
public interface IEnumerable<T extends @Nullable Object> extends UntypedEnumerable, Iterable<T> {
  static @Nullable IEnumerable<?> of(@Nullable Object value) {
    return value == null ? null : Views.sequence(value);
  }

  static boolean adapts(Object value, RuntimeType type) {
    RuntimeType item = type.argument(0);
    return value instanceof String
        ? item.equals(RuntimeType.CHAR) || item.equals(RuntimeType.UNKNOWN)
        : Views.adapts(value, item, Iterable.class) || Views.adaptsAsPairs(value, item);
  }

  IEnumerator<T> GetEnumerator(Budget budget);

  @Override
  default UntypedEnumerator untypedEnumerator(Budget budget) {
    return GetEnumerator(budget);
  }

  @Override
  default Iterator<T> iterator() {
    return new EnumeratorIterator<>(this, Allowance.UNLIMITED);
  }
}
