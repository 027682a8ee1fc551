package org.cblang.internal.library.core;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Says how a value sorts among others, whose type it must test itself. */
@Signature(value = "interface System.IComparable", erasure = Object.class)
public interface UntypedComparable {
  @Signature("int CompareTo(object obj)")
  int compareToObject(Budget budget, @Nullable Object obj);

  static @Nullable UntypedComparable of(@Nullable Object value) {
    return value == null
        ? null
        : value instanceof UntypedComparable own ? own : new ValueView(value);
  }

  static boolean adapts(Object value, RuntimeType type) {
    return ValueView.isComparable(value);
  }
}
