package org.cblang.internal.library.unicode;

import java.util.Objects;
import org.cblang.internal.library.culture.CbCultureInfo;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.text.Casing;
import org.cblang.internal.library.text.CharStatics;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;

/** The invariant culture's ways with upper and lower case. */
@Signature("class System.Globalization.TextInfo")
public final class CbTextInfo {
  private static final CbTextInfo INVARIANT = new CbTextInfo();

  private CbTextInfo() {}

  public String get_ListSeparator() {
    return ",";
  }

  public char ToUpper(char c) {
    return CharStatics.toUpper(c);
  }

  public char ToLower(char c) {
    return CharStatics.toLower(c);
  }

  public String ToUpper(Budget budget, String str) {
    return Casing.toUpper(budget, Require.notNull(str, "str"));
  }

  public String ToLower(Budget budget, String str) {
    return Casing.toLower(budget, Require.notNull(str, "str"));
  }

  /** A word that is all in capitals is taken for an acronym, and stays. */
  public String ToTitleCase(Budget budget, String str) {
    String lower = ToLower(budget, str);
    Costs.text(budget, 2L * str.length());
    budget.steps(str.length());
    StringBuilder titled = new StringBuilder(str.length());
    while (titled.length() < str.length()) {
      int first = str.codePointAt(titled.length());
      if (!Character.isLetter(first)) {
        titled.appendCodePoint(first);
        continue;
      }
      titled.appendCodePoint(first == 'ı' || first == 'ſ' ? first : Character.toTitleCase(first));
      boolean lowers = Character.getType(first) == Character.LOWERCASE_LETTER;
      int at = titled.length();
      while (at < str.length() && continuesWord(str.codePointAt(at))) {
        int c = str.codePointAt(at);
        at += Character.charCount(c);
        if (c == '\'') {
          titled.append(lowers ? lower : str, titled.length(), at);
        }
        lowers |= c == '\'' || Character.getType(c) == Character.LOWERCASE_LETTER;
      }
      titled.append(lowers ? lower : str, titled.length(), at);
    }
    return titled.toString();
  }

  private static boolean continuesWord(int c) {
    long category = CbUnicodeCategory.ofCodePoint(c).value();
    return c == '\''
        || category <= CbUnicodeCategory.OtherNumber.value()
        || category == CbUnicodeCategory.Surrogate.value()
        || category == CbUnicodeCategory.PrivateUse.value()
        || category == CbUnicodeCategory.OtherNotAssigned.value();
  }

  @Override
  public String toString() {
    return "TextInfo - ";
  }

  /** The member of {@code CultureInfo} that leads here. */
  public static final class OfCulture {
    private OfCulture() {}

    @Signature("TextInfo TextInfo { get; }")
    public static CbTextInfo textInfo(CbCultureInfo culture) {
      Objects.requireNonNull(culture);
      return INVARIANT;
    }
  }
}
