package org.cblang.internal.library.unicode;

import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.signature.Signature;

/** Unicode's general categories. */
@Signature("enum System.Globalization.UnicodeCategory")
public final class CbUnicodeCategory extends CbEnum {
  public static final CbUnicodeCategory UppercaseLetter = of(0);
  public static final CbUnicodeCategory LowercaseLetter = of(1);
  public static final CbUnicodeCategory TitlecaseLetter = of(2);
  public static final CbUnicodeCategory ModifierLetter = of(3);
  public static final CbUnicodeCategory OtherLetter = of(4);
  public static final CbUnicodeCategory NonSpacingMark = of(5);
  public static final CbUnicodeCategory SpacingCombiningMark = of(6);
  public static final CbUnicodeCategory EnclosingMark = of(7);
  public static final CbUnicodeCategory DecimalDigitNumber = of(8);
  public static final CbUnicodeCategory LetterNumber = of(9);
  public static final CbUnicodeCategory OtherNumber = of(10);
  public static final CbUnicodeCategory SpaceSeparator = of(11);
  public static final CbUnicodeCategory LineSeparator = of(12);
  public static final CbUnicodeCategory ParagraphSeparator = of(13);
  public static final CbUnicodeCategory Control = of(14);
  public static final CbUnicodeCategory Format = of(15);
  public static final CbUnicodeCategory Surrogate = of(16);
  public static final CbUnicodeCategory PrivateUse = of(17);
  public static final CbUnicodeCategory ConnectorPunctuation = of(18);
  public static final CbUnicodeCategory DashPunctuation = of(19);
  public static final CbUnicodeCategory OpenPunctuation = of(20);
  public static final CbUnicodeCategory ClosePunctuation = of(21);
  public static final CbUnicodeCategory InitialQuotePunctuation = of(22);
  public static final CbUnicodeCategory FinalQuotePunctuation = of(23);
  public static final CbUnicodeCategory OtherPunctuation = of(24);
  public static final CbUnicodeCategory MathSymbol = of(25);
  public static final CbUnicodeCategory CurrencySymbol = of(26);
  public static final CbUnicodeCategory ModifierSymbol = of(27);
  public static final CbUnicodeCategory OtherSymbol = of(28);
  public static final CbUnicodeCategory OtherNotAssigned = of(29);

  private CbUnicodeCategory(long value) {
    super(value);
  }

  public static CbUnicodeCategory of(long value) {
    return new CbUnicodeCategory(value);
  }

  public static CbUnicodeCategory ofCodePoint(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.UPPERCASE_LETTER -> UppercaseLetter;
      case Character.LOWERCASE_LETTER -> LowercaseLetter;
      case Character.TITLECASE_LETTER -> TitlecaseLetter;
      case Character.MODIFIER_LETTER -> ModifierLetter;
      case Character.OTHER_LETTER -> OtherLetter;
      case Character.NON_SPACING_MARK -> NonSpacingMark;
      case Character.COMBINING_SPACING_MARK -> SpacingCombiningMark;
      case Character.ENCLOSING_MARK -> EnclosingMark;
      case Character.DECIMAL_DIGIT_NUMBER -> DecimalDigitNumber;
      case Character.LETTER_NUMBER -> LetterNumber;
      case Character.OTHER_NUMBER -> OtherNumber;
      case Character.SPACE_SEPARATOR -> SpaceSeparator;
      case Character.LINE_SEPARATOR -> LineSeparator;
      case Character.PARAGRAPH_SEPARATOR -> ParagraphSeparator;
      case Character.CONTROL -> Control;
      case Character.FORMAT -> Format;
      case Character.SURROGATE -> Surrogate;
      case Character.PRIVATE_USE -> PrivateUse;
      case Character.CONNECTOR_PUNCTUATION -> ConnectorPunctuation;
      case Character.DASH_PUNCTUATION -> DashPunctuation;
      case Character.START_PUNCTUATION -> OpenPunctuation;
      case Character.END_PUNCTUATION -> ClosePunctuation;
      case Character.INITIAL_QUOTE_PUNCTUATION -> InitialQuotePunctuation;
      case Character.FINAL_QUOTE_PUNCTUATION -> FinalQuotePunctuation;
      case Character.OTHER_PUNCTUATION -> OtherPunctuation;
      case Character.MATH_SYMBOL -> MathSymbol;
      case Character.CURRENCY_SYMBOL -> CurrencySymbol;
      case Character.MODIFIER_SYMBOL -> ModifierSymbol;
      case Character.OTHER_SYMBOL -> OtherSymbol;
      default -> OtherNotAssigned;
    };
  }
}
