package org.cblang.internal.library.ranges;

import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.core.CbEquatable;
import org.cblang.internal.library.utilities.CbHashCode;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The positions from one index up to another, as in {@code 1..^1}. */
@Signature("struct System.Range")
public final class CbRange implements CbEquatable<CbRange> {
  public static final CbRange DEFAULT = new CbRange(CbIndex.DEFAULT, CbIndex.DEFAULT);

  private final CbIndex start;
  private final CbIndex end;

  public CbRange(CbIndex start, CbIndex end) {
    this.start = start;
    this.end = end;
  }

  public static CbRange get_All() {
    return StartAt(CbIndex.get_Start());
  }

  public static CbRange StartAt(CbIndex start) {
    return new CbRange(start, CbIndex.get_End());
  }

  public static CbRange EndAt(CbIndex end) {
    return new CbRange(CbIndex.get_Start(), end);
  }

  public CbIndex get_Start() {
    return start;
  }

  public CbIndex get_End() {
    return end;
  }

  /** Returns how many of so many elements are in this range, which must lie within them. */
  public int lengthWithin(int length) {
    int from = start.GetOffset(length);
    int to = end.GetOffset(length);
    if (from < 0 || from > to || to > length) {
      throw Details.add(
          new CbArgumentOutOfRangeException("length"),
          "The range is " + from + ".." + to + ", and the length is " + length);
    }
    return to - from;
  }

  @Override
  public boolean Equals(Budget budget, CbRange other) {
    return equals(other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CbRange that && start.equals(that.start) && end.equals(that.end);
  }

  @Override
  public int hashCode() {
    return CbHashCode.mix(start.hashCode(), end.hashCode());
  }

  @Override
  public String toString() {
    return start + ".." + end;
  }
}
