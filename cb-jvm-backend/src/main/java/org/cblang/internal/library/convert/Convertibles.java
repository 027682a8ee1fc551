package org.cblang.internal.library.convert;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.cblang.internal.exception.CbInvalidCastException;
import org.cblang.internal.library.formats.IntegerType;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.library.formats.Numeral;
import org.cblang.internal.library.formats.RealText;
import org.cblang.internal.library.numbers.AnyNumber;
import org.cblang.internal.library.numbers.CbDecimal;
import org.cblang.internal.library.numbers.DecimalFunctions;
import org.cblang.internal.library.numbers.Decimals;
import org.cblang.internal.library.text.CharStatics;
import org.cblang.internal.runtime.Arithmetic;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.View;
import org.jspecify.annotations.Nullable;

/** Which values {@code Convert} turns into numbers and characters, and how. */
final class Convertibles {
  private Convertibles() {}

  /** Rounds half to even, and never wraps. */
  static long toInteger(Budget budget, IntegerType type, @Nullable Object value) {
    if (value instanceof String text) {
      return NumberParser.parseInteger(budget, type, text, Numeral.INTEGER);
    }
    Object number =
        value instanceof Character c ? Integer.valueOf(c) : number(value, type.typeName);
    IntegerType source = IntegerType.ofBox(number.getClass());
    if (source != null) {
      return type.convert(source, ((Number) number).longValue());
    }
    if (number instanceof CbDecimal decimal) {
      return AnyNumber.toInteger(type, DecimalFunctions.Round(decimal), /* saturating= */ false);
    }
    double whole = Math.rint(((Number) number).doubleValue());
    if (!(whole >= -0x1p63 && whole < 0x1p64)) {
      throw type.overflow(RealText.of(whole));
    }
    return whole < 0
        ? type.convert(IntegerType.INT64, (long) whole)
        : type.convert(IntegerType.UINT64, Arithmetic.toUnsignedLong(whole));
  }

  static char toChar(Budget budget, @Nullable Object value) {
    if (value instanceof String text) {
      return CharStatics.Parse(text);
    }
    if (value instanceof Boolean
        || value instanceof Double
        || value instanceof Float
        || value instanceof CbDecimal) {
      throw invalidCast(value, "Char");
    }
    return (char) toInteger(budget, IntegerType.UINT16, value);
  }

  /** Returns the box or {@code decimal} that a value other than a string counts as. */
  static Object number(@Nullable Object value, String target) {
    Object seen = View.unwrap(value);
    if (seen == null) {
      return 0;
    }
    if (seen instanceof BigDecimal || seen instanceof BigInteger) {
      return Decimals.of(
          seen instanceof BigDecimal exact ? exact : new BigDecimal((BigInteger) seen));
    }
    if (seen instanceof Number || seen instanceof CbDecimal) {
      return seen;
    }
    if (seen instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    if (seen instanceof CbEnum named) {
      return named.table().number(named.value());
    }
    throw invalidCast(seen, target);
  }

  static CbInvalidCastException invalidCast(Object value, String target) {
    String source = RuntimeType.ofValue(value).definitionName();
    return new CbInvalidCastException(
        "Invalid cast from '"
            + source.substring(source.lastIndexOf('.') + 1)
            + "' to '"
            + target
            + "'.");
  }
}
