package org.cblang.internal.dialect;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.language.Language;
import org.cblang.internal.registry.Libraries;
import org.cblang.language.Feature;
import org.cblang.language.Rule;

/** Cb+: safe, synchronous C# 12 with no rule of its own. */
final class CbPlus {
  static final Language LANGUAGE =
      new Language(
          StockDialect.CB_PLUS.title(),
          features(),
          EnumSet.noneOf(Rule.class),
          Map.of(),
          "Main",
          List.of(),
          null);

  /** A method, so that Cb can name its superset without building this library. */
  static Definition definition() {
    return new Definition(LANGUAGE, Grammar.C_SHARP, Libraries.cbPlus());
  }

  private static Set<Feature> features() {
    return EnumSet.complementOf(
        EnumSet.of(
            Feature.NESTED_COMMENTS,
            Feature.CAPITALIZED_OBJECT,
            Feature.GLOBAL_FUNCTIONS,
            Feature.SEMICOLON_AFTER_MEMBER,
            Feature.TRAILING_ARRAY_SIZE));
  }

  private CbPlus() {}
}
