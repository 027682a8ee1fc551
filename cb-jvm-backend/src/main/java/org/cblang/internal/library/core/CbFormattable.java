package org.cblang.internal.library.core;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A value whose text follows a format, as in {@code $"{price:F2}"}. */
@Signature(value = "interface System.IFormattable", erasure = Object.class)
public interface CbFormattable {
  @Nullable String ToString(
      Budget budget, @Nullable String format, @Nullable CbFormatProvider formatProvider);

  static @Nullable CbFormattable of(@Nullable Object value) {
    return value == null ? null : value instanceof CbFormattable own ? own : new ValueView(value);
  }

  static boolean adapts(Object value, RuntimeType type) {
    return value instanceof Number || value instanceof CbEnum || value instanceof Character;
  }
}
