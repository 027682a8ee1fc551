package org.cblang.internal.library.time.parsing;

import org.cblang.internal.library.time.TickValue;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The overloads without a culture that only {@code DateOnly} and {@code TimeOnly} have. */
public final class PlainDateParsing {
  private PlainDateParsing() {}

  @Signature("static TSelf ParseExact(string s, string format)")
  public static TickValue<?> parseExact(
      Budget budget, RuntimeType self, @Nullable String s, @Nullable String format) {
    return DateTimeParsing.parseExact(budget, self, s, format, null, CbDateTimeStyles.None);
  }

  @Signature("static TSelf ParseExact(string s, string[] formats)")
  public static TickValue<?> parseExact(
      Budget budget, RuntimeType self, @Nullable String s, @Nullable String @Nullable [] formats) {
    return DateTimeParsing.parseExact(budget, self, s, formats, null, CbDateTimeStyles.None);
  }

  @Signature("static bool TryParseExact(string s, string format, out TSelf result)")
  public static boolean tryParseExact(
      Budget budget,
      RuntimeType self,
      @Nullable String s,
      @Nullable String format,
      Ref<@Nullable Object> result) {
    return DateTimeParsing.tryParseExact(
        budget, self, s, format, null, CbDateTimeStyles.None, result);
  }

  @Signature("static bool TryParseExact(string s, string[] formats, out TSelf result)")
  public static boolean tryParseExact(
      Budget budget,
      RuntimeType self,
      @Nullable String s,
      @Nullable String @Nullable [] formats,
      Ref<@Nullable Object> result) {
    return DateTimeParsing.tryParseExact(
        budget, self, s, formats, null, CbDateTimeStyles.None, result);
  }
}
