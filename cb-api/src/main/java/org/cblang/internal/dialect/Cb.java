package org.cblang.internal.dialect;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.cblang.internal.language.Language;
import org.cblang.internal.registry.Libraries;
import org.cblang.language.Feature;
import org.cblang.language.Rule;

/** Strict Cb: the subset of C# 2.0 that a compiler course defines. */
final class Cb {
  private static final Language LANGUAGE =
      new Language(
          StockDialect.CB.title(),
          EnumSet.of(
              Feature.NESTED_COMMENTS,
              Feature.USING,
              Feature.FREE_MEMBER_ORDER,
              Feature.PUBLIC,
              Feature.VIRTUAL_METHODS,
              Feature.CONSTANTS,
              Feature.MULTIPLE_DECLARATORS,
              Feature.DEFAULT_CONSTRUCTORS,
              Feature.UNINITIALIZED_LOCALS,
              Feature.BREAK,
              Feature.REMAINDER,
              Feature.UNARY_PLUS,
              Feature.CHAINED_COMPARISONS,
              Feature.CASTS,
              Feature.POSTFIX_INCREMENT),
          EnumSet.of(
              Rule.NO_BOOLEAN_VALUES,
              Rule.NO_BOXING,
              Rule.NO_OBJECT_METHOD_CALLS,
              Rule.NO_PRIMITIVE_ALIASES,
              Rule.AMBIGUOUS_NULL,
              Rule.NO_INFERRED_LOCALS,
              Rule.CONCATENATION_OF_PRIMITIVES,
              Rule.ENTRY_TAKES_NO_ARGUMENTS),
          Map.of(),
          "Main",
          List.of(),
          CbPlus.LANGUAGE);

  static final Definition DEFINITION = new Definition(LANGUAGE, Grammar.C_SHARP, Libraries.cb());

  private Cb() {}
}
