package org.cblang.internal.library.core;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RectangularArray;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** An object that can copy itself. */
@Signature(value = "interface System.ICloneable", erasure = Object.class)
public interface CbCloneable {
  @Nullable Object Clone(Budget budget);

  static @Nullable CbCloneable of(@Nullable Object value) {
    return value == null ? null : value instanceof CbCloneable own ? own : new ValueView(value);
  }

  static boolean adapts(Object value, RuntimeType type) {
    return value instanceof String
        || value instanceof RectangularArray
        || value.getClass().isArray();
  }
}
