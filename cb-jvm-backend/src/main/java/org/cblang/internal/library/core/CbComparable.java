package org.cblang.internal.library.core;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Says how a value sorts among those of a type. */
@Signature(value = "interface System.IComparable<in T>", erasure = Object.class)
public interface CbComparable<T extends @Nullable Object> {
  /** A script's class may implement several instantiations, so a caller says which it means. */
  @Signature("int CompareTo(T other)")
  int compareAs(Budget budget, RuntimeType instantiation, T other);

  static @Nullable CbComparable<?> of(@Nullable Object value) {
    return value == null ? null : value instanceof CbComparable<?> own ? own : new ValueView(value);
  }

  static boolean adapts(Object value, RuntimeType type) {
    return ValueView.isComparable(value)
        && !(value instanceof CbEnum)
        && (type.argumentCount() == 0 || type.argument(0).isInstance(value));
  }
}
