package org.cblang.internal.library.sequences;

import java.util.List;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A sequence whose items can be read by their places. */
@Signature(
    value = "interface System.Collections.Generic.IReadOnlyList<out T> : IReadOnlyCollection<T>",
    erasure = Iterable.class)
public interface IReadOnlyList<T extends @Nullable Object> extends IReadOnlyCollection<T> {
  static @Nullable IReadOnlyList<?> of(@Nullable Object value) {
    return (IReadOnlyList<?>)
        (value == null || value instanceof IReadOnlyList<?> ? value : Views.list(value));
  }

  static boolean adapts(Object value, RuntimeType type) {
    return Views.adapts(value, type.argument(0), List.class);
  }

  @Signature("T this[int index] { get; }")
  T readItem(Budget budget, int index);
}
