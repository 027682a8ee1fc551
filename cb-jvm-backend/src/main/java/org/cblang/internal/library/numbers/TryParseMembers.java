package org.cblang.internal.library.numbers;

import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.formats.IntegerType;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.formats.Numeral;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code TryParse} for every numeric type, with {@code TSelf} for each. */
public final class TryParseMembers {
  private TryParseMembers() {}

  @Signature("static bool TryParse(string s, out TSelf result)")
  public static boolean tryParse(
      Budget budget, RuntimeType self, @Nullable String s, Ref<@Nullable Object> result) {
    boolean isReal = self.is(Double.class) || self.is(Float.class);
    int styles =
        isReal ? Numeral.REAL : self.is(CbDecimal.class) ? Numeral.NUMBER : Numeral.INTEGER;
    return Scalar.deliver(self, read(budget, self, s, styles), result);
  }

  @Signature("static bool TryParse(string s, IFormatProvider provider, out TSelf result)")
  public static boolean tryParse(
      Budget budget,
      RuntimeType self,
      @Nullable String s,
      @Nullable CbFormatProvider provider,
      Ref<@Nullable Object> result) {
    return tryParse(budget, self, s, result);
  }

  @Signature(
      "static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out TSelf result)")
  public static boolean tryParse(
      Budget budget,
      RuntimeType self,
      @Nullable String s,
      CbNumberStyles style,
      @Nullable CbFormatProvider provider,
      Ref<@Nullable Object> result) {
    return Scalar.deliver(self, read(budget, self, s, style.flags()), result);
  }

  private static @Nullable Object read(
      Budget budget, RuntimeType self, @Nullable String text, int styles) {
    IntegerType integer = IntegerType.ofBox(self.javaClass());
    if (integer != null) {
      Long value = NumberParser.tryInteger(budget, integer, text, styles);
      return value == null ? null : integer.box(value);
    }
    if (self.is(Double.class) || self.is(Float.class)) {
      String literal = NumberParser.tryRealLiteral(budget, text, styles);
      return literal == null
          ? null
          : self.is(Float.class)
              ? (Object) Float.valueOf(literal)
              : (Object) Double.valueOf(literal);
    }
    return self.is(CbDecimal.class)
        ? DecimalMembers.read(budget, text, styles)
        : BigIntegerConversions.read(budget, text, styles);
  }
}
