package org.cblang.internal.library.utilities;

import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.MutableStruct;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Combines hash codes. */
@Signature("struct System.HashCode")
public final class CbHashCode extends MutableStruct {
  public static final CbHashCode DEFAULT = new CbHashCode();

  /** Odd, with its bits well spread: 2 to the 32nd, divided by the golden ratio. */
  private static final int MULTIPLIER = 0x9E3779B1;

  private int hash;

  private CbHashCode() {}

  /** Adds one hash code to others, so that small neighbouring numbers do not collide. */
  public static int mix(int hash, int next) {
    return (Integer.rotateLeft(hash, 13) + next + 1) * MULTIPLIER;
  }

  @Signature("void Add<T>(T value)")
  public void add(Budget budget, @Nullable Object value) {
    hash = mix(hash, Values.hash(budget, value));
  }

  @Signature("void Add<T>(T value, IEqualityComparer<T> comparer)")
  public void add(
      Budget budget, @Nullable Object value, @Nullable IEqualityComparer<Object> comparer) {
    hash =
        mix(
            hash,
            value == null || comparer == null
                ? Values.hash(budget, value)
                : comparer.GetHashCode(budget, value));
  }

  @Signature("readonly int ToHashCode()")
  public int toHashCode() {
    return hash;
  }

  @Signature("static int Combine<T1>(T1 value1)")
  public static int combine(Budget budget, @Nullable Object value1) {
    return mix(0, Values.hash(budget, value1));
  }

  @Signature("static int Combine<T1, T2>(T1 value1, T2 value2)")
  public static int combine(Budget budget, @Nullable Object value1, @Nullable Object value2) {
    return mix(combine(budget, value1), Values.hash(budget, value2));
  }

  @Signature("static int Combine<T1, T2, T3>(T1 value1, T2 value2, T3 value3)")
  public static int combine(
      Budget budget, @Nullable Object value1, @Nullable Object value2, @Nullable Object value3) {
    return mix(combine(budget, value1, value2), Values.hash(budget, value3));
  }

  @Signature("static int Combine<T1, T2, T3, T4>(T1 value1, T2 value2, T3 value3, T4 value4)")
  public static int combine(
      Budget budget,
      @Nullable Object value1,
      @Nullable Object value2,
      @Nullable Object value3,
      @Nullable Object value4) {
    return mix(combine(budget, value1, value2, value3), Values.hash(budget, value4));
  }

  @Signature(
      "static int Combine<T1, T2, T3, T4, T5>(T1 value1, T2 value2, T3 value3, T4 value4, T5 value5)")
  public static int combine(
      Budget budget,
      @Nullable Object value1,
      @Nullable Object value2,
      @Nullable Object value3,
      @Nullable Object value4,
      @Nullable Object value5) {
    return mix(combine(budget, value1, value2, value3, value4), Values.hash(budget, value5));
  }

  @Signature(
      "static int Combine<T1, T2, T3, T4, T5, T6>(T1 value1, T2 value2, T3 value3, T4 value4, T5 value5, T6 value6)")
  public static int combine(
      Budget budget,
      @Nullable Object value1,
      @Nullable Object value2,
      @Nullable Object value3,
      @Nullable Object value4,
      @Nullable Object value5,
      @Nullable Object value6) {
    return mix(
        combine(budget, value1, value2, value3, value4, value5), Values.hash(budget, value6));
  }

  @Signature(
      "static int Combine<T1, T2, T3, T4, T5, T6, T7>(T1 value1, T2 value2, T3 value3, T4 value4, T5 value5, T6 value6, T7 value7)")
  public static int combine(
      Budget budget,
      @Nullable Object value1,
      @Nullable Object value2,
      @Nullable Object value3,
      @Nullable Object value4,
      @Nullable Object value5,
      @Nullable Object value6,
      @Nullable Object value7) {
    return mix(
        combine(budget, value1, value2, value3, value4, value5, value6),
        Values.hash(budget, value7));
  }

  @Signature(
      "static int Combine<T1, T2, T3, T4, T5, T6, T7, T8>(T1 value1, T2 value2, T3 value3, T4 value4, T5 value5, T6 value6, T7 value7, T8 value8)")
  public static int combine(
      Budget budget,
      @Nullable Object value1,
      @Nullable Object value2,
      @Nullable Object value3,
      @Nullable Object value4,
      @Nullable Object value5,
      @Nullable Object value6,
      @Nullable Object value7,
      @Nullable Object value8) {
    return mix(
        combine(budget, value1, value2, value3, value4, value5, value6, value7),
        Values.hash(budget, value8));
  }
}
