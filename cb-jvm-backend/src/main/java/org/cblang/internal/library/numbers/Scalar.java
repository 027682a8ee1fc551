package org.cblang.internal.library.numbers;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.core.CbFormattable;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.jspecify.annotations.Nullable;

/**
 * A struct of the library that is ordered and takes formats: {@code decimal}, {@code BigInteger},
 * {@code Guid}, and the dates and times. {@link ScalarMembers} gives scripts what these share.
 */
public abstract class Scalar<T extends Scalar<T>>
    implements Comparable<T>, CbFormattable, Text.Budgeted {
  protected Scalar() {}

  /** Writes the value; null or nothing stands for the usual format. */
  public abstract String format(Budget budget, @Nullable String format);

  /** Returns one code for all values that compare as equal. */
  protected abstract int hash();

  /** Gives {@code TryParse} its result, which is the type's default if the text was not read. */
  @SuppressWarnings("NullAway") // It does not see that this Ref takes null.
  public static boolean deliver(
      RuntimeType type, @Nullable Object parsed, Ref<@Nullable Object> result) {
    result.set(parsed != null ? parsed : type.defaultValue());
    return parsed != null;
  }

  /** Checks the argument of a {@code CompareTo(object)}. */
  static <V> V requireSameType(Class<V> type, Object other) {
    if (!type.isInstance(other)) {
      throw new CbArgumentException("Object must be of type " + RuntimeType.of(type) + ".");
    }
    return type.cast(other);
  }

  @SuppressWarnings("unchecked") // It is of this very class.
  final int compareToAny(@Nullable Object other) {
    return other == null ? 1 : compareTo((T) requireSameType(getClass(), other));
  }

  @Override
  public final String ToString(
      Budget budget, @Nullable String format, @Nullable CbFormatProvider formatProvider) {
    return format(budget, format);
  }

  @Override
  public final String text(Budget budget) {
    return format(budget, null);
  }

  @Override
  public final String toString() {
    return text(Budget.current());
  }

  @Override
  @SuppressWarnings("EqualsGetClass") // Each subclass is final, and equal only to its own kind.
  public final boolean equals(@Nullable Object other) {
    return other != null && other.getClass() == getClass() && compareToAny(other) == 0;
  }

  @Override
  public final int hashCode() {
    return hash();
  }
}
