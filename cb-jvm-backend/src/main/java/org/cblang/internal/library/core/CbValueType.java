package org.cblang.internal.library.core;

import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;

/** The parent of every struct and enum. */
@Signature(value = "abstract class System.ValueType", erasure = Object.class)
public interface CbValueType {
  static boolean adapts(Object value, RuntimeType type) {
    return RuntimeType.ofValue(value).isValueType();
  }
}
