package org.cblang.internal.library.numbers;

import org.cblang.internal.signature.Signature;

/** The comparisons of each {@link Scalar} but {@code decimal}, whose operators the language has. */
public final class ScalarOperators {
  private ScalarOperators() {}

  @Signature("static bool operator ==(TSelf left, TSelf right)")
  public static <T extends Scalar<T>> boolean equal(T left, T right) {
    return left.compareTo(right) == 0;
  }

  @Signature("static bool operator !=(TSelf left, TSelf right)")
  public static <T extends Scalar<T>> boolean unequal(T left, T right) {
    return left.compareTo(right) != 0;
  }

  @Signature("static bool operator <(TSelf left, TSelf right)")
  public static <T extends Scalar<T>> boolean less(T left, T right) {
    return left.compareTo(right) < 0;
  }

  @Signature("static bool operator <=(TSelf left, TSelf right)")
  public static <T extends Scalar<T>> boolean lessOrEqual(T left, T right) {
    return left.compareTo(right) <= 0;
  }

  @Signature("static bool operator >(TSelf left, TSelf right)")
  public static <T extends Scalar<T>> boolean greater(T left, T right) {
    return left.compareTo(right) > 0;
  }

  @Signature("static bool operator >=(TSelf left, TSelf right)")
  public static <T extends Scalar<T>> boolean greaterOrEqual(T left, T right) {
    return left.compareTo(right) >= 0;
  }
}
