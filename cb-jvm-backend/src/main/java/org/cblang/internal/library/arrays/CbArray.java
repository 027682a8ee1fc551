package org.cblang.internal.library.arrays;

import org.cblang.internal.runtime.types.RectangularArray;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;

/**
 * The base class of all arrays. No Java class has it; its members are in this package's classes.
 */
@Signature(value = "abstract class System.Array : IList, ICloneable", erasure = Object.class)
public interface CbArray {
  static boolean adapts(Object value, RuntimeType type) {
    return value.getClass().isArray() || value instanceof RectangularArray;
  }
}
