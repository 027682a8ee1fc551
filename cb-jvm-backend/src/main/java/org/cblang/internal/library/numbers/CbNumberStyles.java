package org.cblang.internal.library.numbers;

import org.cblang.internal.library.formats.Numeral;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** What a number's text may contain. */
@Signature("[Flags] enum System.Globalization.NumberStyles")
public final class CbNumberStyles extends CbEnum {
  public static final CbNumberStyles None = new CbNumberStyles(0);
  public static final CbNumberStyles AllowLeadingWhite = new CbNumberStyles(Numeral.LEADING_WHITE);
  public static final CbNumberStyles AllowTrailingWhite =
      new CbNumberStyles(Numeral.TRAILING_WHITE);
  public static final CbNumberStyles AllowLeadingSign = new CbNumberStyles(Numeral.LEADING_SIGN);
  public static final CbNumberStyles AllowTrailingSign = new CbNumberStyles(Numeral.TRAILING_SIGN);
  public static final CbNumberStyles AllowParentheses = new CbNumberStyles(Numeral.PARENTHESES);
  public static final CbNumberStyles AllowDecimalPoint = new CbNumberStyles(Numeral.DECIMAL_POINT);
  public static final CbNumberStyles AllowThousands = new CbNumberStyles(Numeral.THOUSANDS);
  public static final CbNumberStyles AllowExponent = new CbNumberStyles(Numeral.EXPONENT);
  public static final CbNumberStyles AllowCurrencySymbol =
      new CbNumberStyles(Numeral.CURRENCY_SYMBOL);
  public static final CbNumberStyles AllowHexSpecifier = new CbNumberStyles(Numeral.HEX);
  public static final CbNumberStyles AllowBinarySpecifier = new CbNumberStyles(Numeral.BINARY);
  public static final CbNumberStyles Integer = new CbNumberStyles(Numeral.INTEGER);
  public static final CbNumberStyles HexNumber = new CbNumberStyles(Numeral.WHITE | Numeral.HEX);
  public static final CbNumberStyles BinaryNumber =
      new CbNumberStyles(Numeral.WHITE | Numeral.BINARY);
  public static final CbNumberStyles Number = new CbNumberStyles(Numeral.NUMBER);
  public static final CbNumberStyles Float = new CbNumberStyles(Numeral.FLOAT);
  public static final CbNumberStyles Currency =
      new CbNumberStyles(Numeral.NUMBER | Numeral.PARENTHESES | Numeral.CURRENCY_SYMBOL);
  public static final CbNumberStyles Any = new CbNumberStyles(Currency.value() | Numeral.EXPONENT);

  private CbNumberStyles(long value) {
    super(value);
  }

  public static CbNumberStyles of(long value) {
    return new CbNumberStyles(value);
  }

  int flags() {
    return (int) value();
  }
}
