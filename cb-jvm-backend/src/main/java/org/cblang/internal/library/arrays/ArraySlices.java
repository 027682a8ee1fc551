package org.cblang.internal.library.arrays;

import org.cblang.internal.library.core.CbRange;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.RuntimeArrays;
import org.cblang.internal.signature.Signature;

/** What C# calls for {@code array[1..^1]}. */
public final class ArraySlices {
  private ArraySlices() {}

  @Signature("static T[] GetSubArray<T>(T[] array, Range range)")
  public static Object slice(Budget budget, Object array, CbRange range) {
    int length = ArraySearches.length(array);
    int count = range.lengthWithin(length);
    return RuntimeArrays.copyOfRange(budget, array, range.get_Start().GetOffset(length), count);
  }
}
