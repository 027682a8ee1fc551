package org.cblang.internal.library.culture;

import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The symbols that numbers are written with. */
@Signature("sealed class System.Globalization.NumberFormatInfo : IFormatProvider")
public final class CbNumberFormatInfo implements CbFormatProvider {
  private static final CbNumberFormatInfo INVARIANT = new CbNumberFormatInfo();

  private CbNumberFormatInfo() {}

  @Signature("static NumberFormatInfo InvariantInfo { get; }")
  @Signature("static NumberFormatInfo CurrentInfo { get; }")
  public static CbNumberFormatInfo invariant() {
    return INVARIANT;
  }

  public static CbNumberFormatInfo GetInstance(@Nullable CbFormatProvider formatProvider) {
    return INVARIANT;
  }

  @Signature("string NumberDecimalSeparator { get; }")
  @Signature("string CurrencyDecimalSeparator { get; }")
  @Signature("string PercentDecimalSeparator { get; }")
  public String decimalSeparator() {
    return ".";
  }

  @Signature("string NumberGroupSeparator { get; }")
  @Signature("string CurrencyGroupSeparator { get; }")
  @Signature("string PercentGroupSeparator { get; }")
  public String groupSeparator() {
    return ",";
  }

  @Signature("int NumberDecimalDigits { get; }")
  @Signature("int CurrencyDecimalDigits { get; }")
  @Signature("int PercentDecimalDigits { get; }")
  public int decimalDigits() {
    return 2;
  }

  public String get_NegativeSign() {
    return "-";
  }

  public String get_PositiveSign() {
    return "+";
  }

  public String get_CurrencySymbol() {
    return "¤";
  }

  public String get_PercentSymbol() {
    return "%";
  }

  public String get_PerMilleSymbol() {
    return "‰";
  }

  public String get_NaNSymbol() {
    return "NaN";
  }

  public String get_PositiveInfinitySymbol() {
    return "Infinity";
  }

  public String get_NegativeInfinitySymbol() {
    return "-Infinity";
  }

  public boolean get_IsReadOnly() {
    return true;
  }

  @Override
  public @Nullable Object getFormat(Budget budget, @Nullable RuntimeType formatType) {
    return formatType != null && formatType.is(CbNumberFormatInfo.class) ? this : null;
  }

  @Override
  public String toString() {
    return Text.typeName(getClass());
  }
}
