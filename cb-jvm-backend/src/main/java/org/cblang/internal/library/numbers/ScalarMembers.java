package org.cblang.internal.library.numbers;

import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** What every {@link Scalar} has, with {@code TSelf} for its own type. */
public final class ScalarMembers {
  private ScalarMembers() {}

  @Signature("int CompareTo(TSelf value)")
  public static <T extends Scalar<T>> int compare(T value, T other) {
    return value.compareTo(other);
  }

  @Signature("int CompareTo(object value)")
  public static int compareToObject(Scalar<?> value, @Nullable Object other) {
    return value.compareToAny(other);
  }

  @Signature("bool Equals(TSelf value)")
  @Signature("static bool Equals(TSelf left, TSelf right)")
  public static <T extends Scalar<T>> boolean equal(T left, T right) {
    return left.compareTo(right) == 0;
  }

  @Signature("string ToString(string format)")
  public static String format(Budget budget, Scalar<?> value, @Nullable String format) {
    return value.format(budget, format);
  }

  @Signature("string ToString(IFormatProvider provider)")
  public static String text(Budget budget, Scalar<?> value, @Nullable CbFormatProvider provider) {
    return value.format(budget, null);
  }
}
