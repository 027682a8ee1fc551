package org.cblang.internal.library.ranges;

import org.cblang.internal.library.core.CbEquatable;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A position from the start or from the end, as in {@code ^1}. */
@Signature("struct System.Index")
public final class CbIndex implements CbEquatable<CbIndex> {
  public static final CbIndex DEFAULT = new CbIndex(0);

  private final int value;
  private final boolean fromEnd;

  private CbIndex(int value) {
    this(value, false);
  }

  @Signature("new(int value, bool fromEnd = false)")
  public CbIndex(int value, boolean fromEnd) {
    this.value = Require.notNegative(value, "value");
    this.fromEnd = fromEnd;
  }

  public static CbIndex get_Start() {
    return DEFAULT;
  }

  public static CbIndex get_End() {
    return FromEnd(0);
  }

  @Signature("static Index FromStart(int value)")
  @Signature("static implicit operator Index(int value)")
  public static CbIndex FromStart(int value) {
    return new CbIndex(value);
  }

  public static CbIndex FromEnd(int value) {
    return new CbIndex(value, true);
  }

  public int get_Value() {
    return value;
  }

  public boolean get_IsFromEnd() {
    return fromEnd;
  }

  public int GetOffset(int length) {
    return fromEnd ? length - value : value;
  }

  @Override
  public boolean Equals(Budget budget, CbIndex other) {
    return equals(other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CbIndex that && value == that.value && fromEnd == that.fromEnd;
  }

  @Override
  public int hashCode() {
    return fromEnd ? ~value : value;
  }

  @Override
  public String toString() {
    return (fromEnd ? "^" : "") + value;
  }
}
