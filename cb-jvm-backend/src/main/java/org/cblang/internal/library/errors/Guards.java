package org.cblang.internal.library.errors;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbArgumentNullException;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbObjectDisposedException;
import org.cblang.internal.exception.ExceptionCosts;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.objects.TypeMembers;
import org.cblang.internal.library.text.StringStatics;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The static members of the exceptions, which throw if an argument is not as it must be. */
public final class Guards {
  private static final String ARGUMENT =
      "argument, [CallerArgumentExpression(\"argument\")] string paramName = null)";
  private static final String NAME =
      "[CallerArgumentExpression(\"value\")] string paramName = null)";
  private static final String NUMBER = "<T>(T value, " + NAME + " where T : struct, IFormattable";
  private static final String PAIR = "<T>(T value, T other, " + NAME;
  private static final String ORDERED_PAIR = PAIR + " where T : IComparable<T>";

  private Guards() {}

  /** Those of {@code ArgumentNullException}. */
  public static final class OfNull {
    private OfNull() {}

    @Signature("static void ThrowIfNull(object " + ARGUMENT)
    public static void notNull(@Nullable Object argument, @Nullable String paramName) {
      if (argument == null) {
        throw new CbArgumentNullException(paramName);
      }
    }
  }

  /** Those of {@code ArgumentException}. */
  public static final class OfText {
    private OfText() {}

    @Signature("static void ThrowIfNullOrEmpty(string " + ARGUMENT)
    public static void notEmpty(@Nullable String argument, @Nullable String paramName) {
      OfNull.notNull(argument, paramName);
      if ("".equals(argument)) {
        throw new CbArgumentException("The value cannot be an empty string.", paramName);
      }
    }

    @Signature("static void ThrowIfNullOrWhiteSpace(string " + ARGUMENT)
    public static void notBlank(
        Budget budget, @Nullable String argument, @Nullable String paramName) {
      OfNull.notNull(argument, paramName);
      if (StringStatics.IsNullOrWhiteSpace(budget, argument)) {
        throw new CbArgumentException("The value cannot be empty or only white space.", paramName);
      }
    }
  }

  /** Those of {@code ArgumentOutOfRangeException}. */
  public static final class OfRange {
    private OfRange() {}

    @Signature("static void ThrowIfNegative" + NUMBER)
    public static void notNegative(
        Budget budget, RuntimeType t, Object value, @Nullable String paramName) {
      refuse(isNegative(budget, t, value), value, "must not be negative", paramName);
    }

    @Signature("static void ThrowIfZero" + NUMBER)
    public static void notZero(
        Budget budget, RuntimeType t, Object value, @Nullable String paramName) {
      refuse(Values.equal(budget, value, t.defaultValue()), value, "must not be zero", paramName);
    }

    @Signature("static void ThrowIfNegativeOrZero" + NUMBER)
    public static void positive(
        Budget budget, RuntimeType t, Object value, @Nullable String paramName) {
      notNegative(budget, t, value, paramName);
      notZero(budget, t, value, paramName);
    }

    /** A real number is negative by its sign, so -0.0 is. */
    private static boolean isNegative(Budget budget, RuntimeType t, Object value) {
      return (value instanceof Double || value instanceof Float)
          ? !(((Number) value).doubleValue() > 0) && !value.equals(t.defaultValue())
          : Values.compare(budget, value, t.defaultValue()) < 0;
    }

    @Signature("static void ThrowIfEqual" + PAIR)
    public static void unequal(
        Budget budget,
        RuntimeType t,
        @Nullable Object value,
        @Nullable Object other,
        @Nullable String paramName) {
      refuse(Values.equal(budget, t, value, other), value, "must have another value", paramName);
    }

    @Signature("static void ThrowIfNotEqual" + PAIR)
    public static void equal(
        Budget budget,
        RuntimeType t,
        @Nullable Object value,
        @Nullable Object other,
        @Nullable String paramName) {
      refuse(!Values.equal(budget, t, value, other), value, "must have another value", paramName);
    }

    @Signature("static void ThrowIfGreaterThan" + ORDERED_PAIR)
    public static void atMost(
        Budget budget, Object value, Object other, @Nullable String paramName) {
      refuse(Values.compare(budget, value, other) > 0, value, "is too large", paramName);
    }

    @Signature("static void ThrowIfGreaterThanOrEqual" + ORDERED_PAIR)
    public static void below(
        Budget budget, Object value, Object other, @Nullable String paramName) {
      refuse(Values.compare(budget, value, other) >= 0, value, "is too large", paramName);
    }

    @Signature("static void ThrowIfLessThan" + ORDERED_PAIR)
    public static void atLeast(
        Budget budget, Object value, Object other, @Nullable String paramName) {
      refuse(Values.compare(budget, value, other) < 0, value, "is too small", paramName);
    }

    @Signature("static void ThrowIfLessThanOrEqual" + ORDERED_PAIR)
    public static void above(
        Budget budget, Object value, Object other, @Nullable String paramName) {
      refuse(Values.compare(budget, value, other) <= 0, value, "is too small", paramName);
    }

    private static void refuse(
        boolean isWrong, @Nullable Object value, String rule, @Nullable String paramName) {
      if (isWrong) {
        throw new CbArgumentOutOfRangeException(
            paramName, value, ExceptionCosts.join(paramName, " ", rule, "."));
      }
    }
  }

  /** Those of {@code ObjectDisposedException}. */
  public static final class OfDisposal {
    private OfDisposal() {}

    @Signature("static void ThrowIf(bool condition, object instance)")
    public static void notDisposed(Budget budget, boolean condition, @Nullable Object instance) {
      if (condition) {
        notDisposed(budget, true, instance == null ? null : RuntimeType.ofValue(instance));
      }
    }

    @Signature("static void ThrowIf(bool condition, Type type)")
    public static void notDisposed(Budget budget, boolean condition, @Nullable RuntimeType type) {
      if (condition) {
        throw new CbObjectDisposedException(
            type == null ? null : TypeMembers.fullName(budget, type));
      }
    }
  }
}
