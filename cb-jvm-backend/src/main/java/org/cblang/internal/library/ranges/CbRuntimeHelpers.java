package org.cblang.internal.library.ranges;

import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code System.Runtime.CompilerServices.RuntimeHelpers}. */
public final class CbRuntimeHelpers {
  private CbRuntimeHelpers() {}

  /** What {@code array[range]} compiles to. */
  @Signature("static T[] GetSubArray<T>(T[] array, Range range)")
  public static Object getSubArray(Budget budget, @Nullable Object array, CbRange range) {
    Object whole = Require.notNull(array, "array");
    int length = RuntimeArrays.length(whole);
    int count = range.lengthWithin(length);
    return RuntimeArrays.copyOfRange(budget, whole, range.get_Start().GetOffset(length), count);
  }

  public static int GetHashCode(@Nullable Object o) {
    return System.identityHashCode(o);
  }
}
