package org.cblang.internal.registry;

import org.cblang.internal.host.Library;

/** Registers strings and characters. */
final class TextArea {
  private TextArea() {}

  /** Adds what C-bemol has as well as Cb+. */
  static void addCommon(Library library) {
    library
        .area("text")
        .alias("System.Char", "char")
        .alias("System.String", "string")
        .staticMembers("char", "CharStatics", "CharMembers")
        .staticMembers("string", "StringStatics")
        .instanceMembers("string", "StrictStringMethods", "StringMethods", "StringSearchMethods")
        .type("System.StringComparer", "CbStringComparer")
        .type("System.StringComparison", "CbStringComparison")
        .type("System.StringSplitOptions", "CbStringSplitOptions")
        .type("System.Text.StringBuilder", "CbStringBuilder");
  }
}
