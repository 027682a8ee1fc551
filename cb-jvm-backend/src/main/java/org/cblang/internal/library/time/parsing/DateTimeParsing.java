package org.cblang.internal.library.time.parsing;

import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.numbers.Scalar;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.time.CbDateOnly;
import org.cblang.internal.library.time.CbDateTime;
import org.cblang.internal.library.time.CbDateTimeOffset;
import org.cblang.internal.library.time.DatePatterns;
import org.cblang.internal.library.time.TickValue;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.faults.TypeWords;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.TypeText;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code Parse} and its kin for the four date and time types, with {@code TSelf} for each. */
public final class DateTimeParsing {
  private static final long ALL_STYLES = 2 * CbDateTimeStyles.RoundtripKind.value() - 1;

  private DateTimeParsing() {}

  public static CbDateTime parseDateTime(Budget budget, String text) {
    return (CbDateTime) parse(budget, RuntimeType.of(CbDateTime.class), text);
  }

  @Signature("static TSelf Parse(string s)")
  public static TickValue<?> parse(Budget budget, RuntimeType self, @Nullable String s) {
    return parse(budget, self, s, null, CbDateTimeStyles.None);
  }

  @Signature("static TSelf Parse(string s, IFormatProvider provider, DateTimeStyles styles = None)")
  public static TickValue<?> parse(
      Budget budget,
      RuntimeType self,
      @Nullable String s,
      @Nullable CbFormatProvider provider,
      CbDateTimeStyles styles) {
    return require(self, s, read(budget, self, Require.notNull(s, "s"), styles));
  }

  @Signature("static bool TryParse(string s, out TSelf result)")
  public static boolean tryParse(
      Budget budget, RuntimeType self, @Nullable String s, Ref<@Nullable Object> result) {
    return tryParse(budget, self, s, null, result);
  }

  @Signature("static bool TryParse(string s, IFormatProvider provider, out TSelf result)")
  public static boolean tryParse(
      Budget budget,
      RuntimeType self,
      @Nullable String s,
      @Nullable CbFormatProvider provider,
      Ref<@Nullable Object> result) {
    return tryParse(budget, self, s, provider, CbDateTimeStyles.None, result);
  }

  @Signature(
      "static bool TryParse(string s, IFormatProvider provider, DateTimeStyles styles, out TSelf result)")
  public static boolean tryParse(
      Budget budget,
      RuntimeType self,
      @Nullable String s,
      @Nullable CbFormatProvider provider,
      CbDateTimeStyles styles,
      Ref<@Nullable Object> result) {
    return Scalar.deliver(self, read(budget, self, s, styles), result);
  }

  @Signature(
      "static TSelf ParseExact(string s, string format, IFormatProvider provider, DateTimeStyles style = None)")
  public static TickValue<?> parseExact(
      Budget budget,
      RuntimeType self,
      @Nullable String s,
      @Nullable String format,
      @Nullable CbFormatProvider provider,
      CbDateTimeStyles style) {
    return parseExact(
        budget,
        self,
        Require.notNull(s, "s"),
        new String[] {Require.notNull(format, "format")},
        provider,
        style);
  }

  @Signature(
      "static TSelf ParseExact(string s, string[] formats, IFormatProvider provider, DateTimeStyles style = None)")
  public static TickValue<?> parseExact(
      Budget budget,
      RuntimeType self,
      @Nullable String s,
      @Nullable String @Nullable [] formats,
      @Nullable CbFormatProvider provider,
      CbDateTimeStyles style) {
    return require(
        self,
        s,
        readExact(
            budget, self, Require.notNull(s, "s"), Require.notNull(formats, "formats"), style));
  }

  @Signature(
      "static bool TryParseExact(string s, string format, IFormatProvider provider, DateTimeStyles style, out TSelf result)")
  public static boolean tryParseExact(
      Budget budget,
      RuntimeType self,
      @Nullable String s,
      @Nullable String format,
      @Nullable CbFormatProvider provider,
      CbDateTimeStyles style,
      Ref<@Nullable Object> result) {
    return tryParseExact(budget, self, s, new @Nullable String[] {format}, provider, style, result);
  }

  @Signature(
      "static bool TryParseExact(string s, string[] formats, IFormatProvider provider, DateTimeStyles style, out TSelf result)")
  public static boolean tryParseExact(
      Budget budget,
      RuntimeType self,
      @Nullable String s,
      @Nullable String @Nullable [] formats,
      @Nullable CbFormatProvider provider,
      CbDateTimeStyles style,
      Ref<@Nullable Object> result) {
    return Scalar.deliver(self, readExact(budget, self, s, formats, style), result);
  }

  private static @Nullable TickValue<?> read(
      Budget budget, RuntimeType self, @Nullable String text, CbDateTimeStyles styles) {
    styles.require(allowedStyles(self));
    DateFields fields = text == null ? null : FreeDateReader.read(new TextCursor(budget, text));
    return fields == null || (self.is(CbDateOnly.class) && !fields.hasDate())
        ? null
        : fields.toValue(budget, self.javaClass(), styles);
  }

  private static @Nullable TickValue<?> readExact(
      Budget budget,
      RuntimeType self,
      @Nullable String text,
      @Nullable String @Nullable [] formats,
      CbDateTimeStyles styles) {
    styles.require(allowedStyles(self));
    if (text == null || text.isEmpty() || formats == null) {
      return null;
    }
    for (String format : formats) {
      if (format == null || format.isEmpty()) {
        return null;
      }
      TextCursor cursor = new TextCursor(budget, text);
      String pattern = patternOf(self, format);
      DateFields fields =
          pattern == null ? null : ExactDateReader.read(budget, cursor, pattern, styles);
      if (fields == null) {
        continue;
      }
      fields.hasOffset |=
          format.equals("U")
              || (self.is(CbDateTimeOffset.class) && DatePatterns.isUniversal(format));
      TickValue<?> value = fields.toValue(budget, self.javaClass(), styles);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  private static @Nullable String patternOf(RuntimeType self, String format) {
    if (self.is(CbDateTime.class)) {
      return DatePatterns.ofDateTime(format);
    }
    if (self.is(CbDateTimeOffset.class)) {
      return DatePatterns.ofDateTimeOffset(format);
    }
    return self.is(CbDateOnly.class)
        ? DatePatterns.ofDateOnly(format)
        : DatePatterns.ofTimeOnly(format);
  }

  private static long allowedStyles(RuntimeType self) {
    if (self.is(CbDateTime.class)) {
      return ALL_STYLES;
    }
    return self.is(CbDateTimeOffset.class)
        ? ALL_STYLES & ~CbDateTimeStyles.NoCurrentDateDefault.value()
        : CbDateTimeStyles.AllowWhiteSpaces.value();
  }

  private static TickValue<?> require(
      RuntimeType self, @Nullable String text, @Nullable TickValue<?> value) {
    if (value == null) {
      throw Details.unreadable(
          new CbFormatException("The string was not recognized as a valid " + self + "."),
          String.valueOf(text),
          TypeWords.withArticle(TypeText.of(self)));
    }
    return value;
  }
}
