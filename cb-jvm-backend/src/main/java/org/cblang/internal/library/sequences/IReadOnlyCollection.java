package org.cblang.internal.library.sequences;

import java.util.Collection;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A counted sequence. */
@Signature(
    value = "interface System.Collections.Generic.IReadOnlyCollection<out T> : IEnumerable<T>",
    erasure = Iterable.class)
public interface IReadOnlyCollection<T extends @Nullable Object> extends IEnumerable<T> {
  static @Nullable IReadOnlyCollection<?> of(@Nullable Object value) {
    return value == null ? null : Views.counted(value);
  }

  static boolean adapts(Object value, RuntimeType type) {
    RuntimeType item = type.argument(0);
    return Views.adapts(value, item, Collection.class) || Views.adaptsAsPairs(value, item);
  }

  @Signature("int Count { get; }")
  int readCount(Budget budget);
}
