package org.cblang.internal.library.culture;

import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A culture. Other areas add the parts that are theirs, such as {@code DateTimeFormat}. */
@Signature("sealed class System.Globalization.CultureInfo : IFormatProvider")
public final class CbCultureInfo implements CbFormatProvider {
  private static final CbCultureInfo INVARIANT = new CbCultureInfo();

  private CbCultureInfo() {}

  @Signature("static CultureInfo InvariantCulture { get; }")
  @Signature("static CultureInfo CurrentCulture { get; }")
  @Signature("static CultureInfo CurrentUICulture { get; }")
  public static CbCultureInfo invariant() {
    return INVARIANT;
  }

  /** Programs set it to be sure of the invariant culture, and there is no other to set. */
  @Signature("static CultureInfo CurrentCulture { set; }")
  @Signature("static CultureInfo CurrentUICulture { set; }")
  public static void choose(@Nullable CbCultureInfo value) {
    Require.notNull(value, "value");
  }

  @Signature("static CultureInfo DefaultThreadCurrentCulture { set; }")
  @Signature("static CultureInfo DefaultThreadCurrentUICulture { set; }")
  public static void chooseDefault(@Nullable CbCultureInfo value) {}

  public String get_Name() {
    return "";
  }

  @Signature("string DisplayName { get; }")
  @Signature("string EnglishName { get; }")
  @Signature("string NativeName { get; }")
  public String displayName() {
    return "Invariant Language (Invariant Country)";
  }

  public CbNumberFormatInfo get_NumberFormat() {
    return CbNumberFormatInfo.invariant();
  }

  @Override
  public @Nullable Object getFormat(Budget budget, @Nullable RuntimeType formatType) {
    return get_NumberFormat().getFormat(budget, formatType);
  }

  @Override
  public String toString() {
    return get_Name();
  }
}
