package org.cblang.internal.registry;

import org.cblang.internal.host.Library;

/** Registers strings, characters and encodings. */
final class TextArea {
  private TextArea() {}

  /** Adds what C-bemol has as well as Cb+. */
  static void addCommon(Library library) {
    library
        .area("text")
        .alias("System.Char", "char")
        .alias("System.String", "string")
        .staticMembers("char", "CharStatics", "CharTests", "CharMembers")
        .instanceMembers("string", "StrictStringMethods")
        .rareMembers(
            "string",
            "StringStatics",
            ".ctor Copy Create Empty Format Intern IsNullOrEmpty IsNullOrWhiteSpace")
        .rareMembers("string", "StringJoins", "Concat Join")
        .rareMembers(
            "string", "StringOrders", "Compare CompareOrdinal CompareTo Equals GetHashCode")
        .rareMembers("string", "Casing", "ToLower ToLowerInvariant ToUpper ToUpperInvariant")
        .rareInstanceMembers(
            "string", "StringSearches", "Contains EndsWith IndexOf IndexOfAny StartsWith")
        .rareInstanceMembers("string", "BackwardSearches", "LastIndexOf LastIndexOfAny")
        .rareInstanceMembers("string", "StringSplits", "Split")
        .rareInstanceMembers(
            "string",
            "StringMethods",
            "Clone CopyTo GetEnumerator Insert PadLeft PadRight Remove Replace ReplaceLineEndings ToCharArray ToString Trim TrimEnd TrimStart")
        .types("System", "StringComparer", "StringComparison", "StringSplitOptions")
        .types("System.Text", "StringBuilder")
        .rareInstanceMembers(
            "System.Text.StringBuilder",
            "StringBuilderMembers",
            "AppendFormat AppendJoin CopyTo Equals Insert Remove Replace");
    library.area("identifiers").types("System", "Guid");
    library.area("numbers").staticMembers("System.Guid", "ScalarOperators");
    library
        .area("unicode")
        .rareMembers("char", "CharProperties", "GetNumericValue GetUnicodeCategory")
        .rareInstanceMembers("string", "Normalization", "IsNormalized Normalize")
        .staticType("System.Uri", "CbUri")
        .staticType("System.Globalization.CharUnicodeInfo", "CharProperties")
        .staticMembers("System.Globalization.CharUnicodeInfo", "CharProperties$Digits")
        .types("System.Globalization", "TextInfo", "UnicodeCategory")
        .rareMembers("System.Globalization.CultureInfo", "CbTextInfo$OfCulture", "TextInfo")
        .types("System.Text", "Encoding", "NormalizationForm")
        .type("System.Text.ASCIIEncoding", "CbEncoding$Ascii")
        .type("System.Text.UnicodeEncoding", "CbEncoding$Utf16")
        .type("System.Text.UTF32Encoding", "CbEncoding$Utf32")
        .type("System.Text.UTF8Encoding", "CbEncoding$Utf8");
  }

  static void addCbPlus(Library library) {
    library.area("identifiers").types("System", "Version");
    library.area("text").staticType("System.FormattableString", "CbFormattableString");
  }
}
