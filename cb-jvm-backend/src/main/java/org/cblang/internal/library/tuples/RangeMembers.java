package org.cblang.internal.library.tuples;

import org.cblang.internal.library.ranges.CbRange;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;

/** The member of {@code Range} that gives a tuple. */
public final class RangeMembers {
  private RangeMembers() {}

  @Signature("(int Offset, int Length) GetOffsetAndLength(int length)")
  public static ValueTuple2<?, ?> offsetAndLength(Budget budget, CbRange range, int length) {
    return ValueTuple.pair(
        budget, RuntimeType.INT, range.get_Start().GetOffset(length), range.lengthWithin(length));
  }
}
