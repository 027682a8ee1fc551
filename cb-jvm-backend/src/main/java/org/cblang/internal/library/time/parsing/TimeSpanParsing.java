package org.cblang.internal.library.time.parsing;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.time.CbTimeSpan;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code TimeSpan.Parse} and its kin. */
public final class TimeSpanParsing {
  private TimeSpanParsing() {}

  public static CbTimeSpan Parse(Budget budget, @Nullable String s) {
    TimeSpanReader reader = new TimeSpanReader(budget, Require.notNull(s, "input"));
    return require(s, reader.readAny(), reader.overflowed);
  }

  public static CbTimeSpan Parse(
      Budget budget, @Nullable String input, @Nullable CbFormatProvider formatProvider) {
    return Parse(budget, input);
  }

  @Signature("static bool TryParse(string s, out TimeSpan result)")
  public static boolean tryParse(Budget budget, @Nullable String s, Ref<CbTimeSpan> result) {
    return deliver(s == null ? null : new TimeSpanReader(budget, s).readAny(), result);
  }

  @Signature(
      "static bool TryParse(string input, IFormatProvider formatProvider, out TimeSpan result)")
  public static boolean tryParse(
      Budget budget,
      @Nullable String input,
      @Nullable CbFormatProvider formatProvider,
      Ref<CbTimeSpan> result) {
    return tryParse(budget, input, result);
  }

  @Signature(
      "static TimeSpan ParseExact(string input, string format, IFormatProvider formatProvider, TimeSpanStyles styles = None)")
  public static CbTimeSpan parseExact(
      Budget budget,
      @Nullable String input,
      @Nullable String format,
      @Nullable CbFormatProvider formatProvider,
      CbTimeSpanStyles styles) {
    TimeSpanReader reader = new TimeSpanReader(budget, Require.notNull(input, "input"));
    return require(
        input,
        reader.read(Require.notNull(format, "format"), assumesNegative(styles)),
        reader.overflowed);
  }

  @Signature(
      "static TimeSpan ParseExact(string input, string[] formats, IFormatProvider formatProvider, TimeSpanStyles styles = None)")
  public static CbTimeSpan parseExact(
      Budget budget,
      @Nullable String input,
      @Nullable String @Nullable [] formats,
      @Nullable CbFormatProvider formatProvider,
      CbTimeSpanStyles styles) {
    return require(
        input,
        read(budget, Require.notNull(input, "input"), Require.notNull(formats, "formats"), styles),
        /* overflowed= */ false);
  }

  @Signature(
      "static bool TryParseExact(string input, string format, IFormatProvider formatProvider, out TimeSpan result)")
  public static boolean tryParseExact(
      Budget budget,
      @Nullable String input,
      @Nullable String format,
      @Nullable CbFormatProvider formatProvider,
      Ref<CbTimeSpan> result) {
    return tryParseExact(budget, input, format, formatProvider, CbTimeSpanStyles.None, result);
  }

  @Signature(
      "static bool TryParseExact(string input, string[] formats, IFormatProvider formatProvider, out TimeSpan result)")
  public static boolean tryParseExact(
      Budget budget,
      @Nullable String input,
      @Nullable String @Nullable [] formats,
      @Nullable CbFormatProvider formatProvider,
      Ref<CbTimeSpan> result) {
    return tryParseExact(budget, input, formats, formatProvider, CbTimeSpanStyles.None, result);
  }

  @Signature(
      "static bool TryParseExact(string input, string format, IFormatProvider formatProvider, TimeSpanStyles styles, out TimeSpan result)")
  public static boolean tryParseExact(
      Budget budget,
      @Nullable String input,
      @Nullable String format,
      @Nullable CbFormatProvider formatProvider,
      CbTimeSpanStyles styles,
      Ref<CbTimeSpan> result) {
    return tryParseExact(
        budget, input, new @Nullable String[] {format}, formatProvider, styles, result);
  }

  @Signature(
      "static bool TryParseExact(string input, string[] formats, IFormatProvider formatProvider, TimeSpanStyles styles, out TimeSpan result)")
  public static boolean tryParseExact(
      Budget budget,
      @Nullable String input,
      @Nullable String @Nullable [] formats,
      @Nullable CbFormatProvider formatProvider,
      CbTimeSpanStyles styles,
      Ref<CbTimeSpan> result) {
    return deliver(
        input == null || formats == null ? null : read(budget, input, formats, styles), result);
  }

  private static @Nullable CbTimeSpan read(
      Budget budget, String input, @Nullable String[] formats, CbTimeSpanStyles styles) {
    boolean negative = assumesNegative(styles);
    TimeSpanReader reader = new TimeSpanReader(budget, input);
    for (String format : formats) {
      if (format == null || format.isEmpty()) {
        return null;
      }
      budget.steps(1);
      CbTimeSpan span = reader.read(format, negative);
      if (span != null) {
        return span;
      }
    }
    return null;
  }

  private static boolean assumesNegative(CbTimeSpanStyles styles) {
    if (styles.value() >>> 1 != 0) {
      throw new CbArgumentException("These are no TimeSpanStyles.", "styles");
    }
    return styles.equals(CbTimeSpanStyles.AssumeNegative);
  }

  private static boolean deliver(@Nullable CbTimeSpan span, Ref<CbTimeSpan> result) {
    result.set(span == null ? CbTimeSpan.DEFAULT : span);
    return span != null;
  }

  private static CbTimeSpan require(
      @Nullable String input, @Nullable CbTimeSpan span, boolean overflowed) {
    if (span == null) {
      String text = String.valueOf(input);
      throw overflowed
          ? Details.outOfRange(
              new CbOverflowException(
                  "A part of the TimeSpan is out of range, or has too many digits."),
              text,
              "TimeSpan")
          : Details.unreadable(
              new CbFormatException("The string was not recognized as a valid TimeSpan."),
              text,
              "a 'TimeSpan'");
    }
    return span;
  }
}
