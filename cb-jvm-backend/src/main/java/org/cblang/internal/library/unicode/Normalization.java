package org.cblang.internal.library.unicode;

import java.text.Normalizer;
import java.util.Objects;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;

/** The members of {@code string} for Unicode's normal forms. */
public final class Normalization {
  /** A character's longest canonical decomposition has 4 others, and its longest at all 18. */
  private static final int TYPICAL_GROWTH = 4;

  private static final int GREATEST_GROWTH = 18;

  /** The first character that a compatible form may turn into more than a few. */
  private static final char FIRST_LIGATURE = '\u3200';

  private Normalization() {}

  public static String Normalize(Budget budget, String text) {
    return Normalize(budget, text, CbNormalizationForm.FormC);
  }

  public static String Normalize(
      Budget budget, String text, CbNormalizationForm normalizationForm) {
    Normalizer.Form form = form(normalizationForm);
    long length = 0;
    long marks = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (Character.getType(c) == Character.SURROGATE) {
        throw new CbArgumentException("The string has a surrogate without a partner.", "strInput");
      }
      // The JDK puts a run of marks in order by insertion, and cannot be stopped.
      marks = mayBeMark(c) ? marks + 1 : 0;
      budget.steps(1 + marks);
      length += c <= Byte.MAX_VALUE ? 1 : c < FIRST_LIGATURE ? TYPICAL_GROWTH : GREATEST_GROWTH;
    }
    Costs.text(budget, 2 * length);
    return Normalizer.normalize(text, form);
  }

  private static boolean mayBeMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.MODIFIER_LETTER;
  }

  public static boolean IsNormalized(Budget budget, String text) {
    return IsNormalized(budget, text, CbNormalizationForm.FormC);
  }

  public static boolean IsNormalized(
      Budget budget, String text, CbNormalizationForm normalizationForm) {
    return Normalize(budget, text, normalizationForm).equals(text);
  }

  private static Normalizer.Form form(CbNormalizationForm form) {
    return switch (Objects.requireNonNullElse(form.name(), "")) {
      case "FormC" -> Normalizer.Form.NFC;
      case "FormD" -> Normalizer.Form.NFD;
      case "FormKC" -> Normalizer.Form.NFKC;
      case "FormKD" -> Normalizer.Form.NFKD;
      default -> throw new CbArgumentException("The normal form is unknown.", "normalizationForm");
    };
  }
}
