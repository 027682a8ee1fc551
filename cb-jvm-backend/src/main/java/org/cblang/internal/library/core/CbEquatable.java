package org.cblang.internal.library.core;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.ScriptObject;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Says whether a value equals another of a type. */
@Signature(value = "interface System.IEquatable<T>", erasure = Object.class)
public interface CbEquatable<T extends @Nullable Object> {
  boolean Equals(Budget budget, T other);

  static @Nullable CbEquatable<?> of(@Nullable Object value) {
    return value == null ? null : value instanceof CbEquatable<?> own ? own : new ValueView(value);
  }

  static boolean adapts(Object value, RuntimeType type) {
    return !(value instanceof ScriptObject || value instanceof CbEnum)
        && (value instanceof String || RuntimeType.ofValue(value).isValueType())
        && type.argument(0).isInstance(value);
  }
}
