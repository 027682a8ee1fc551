package org.cblang.internal.dialect;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.cblang.internal.language.Language;
import org.cblang.internal.registry.Libraries;
import org.cblang.language.Feature;
import org.cblang.language.Rule;

/** C-bemol: global functions and classes without virtual methods. */
final class Bemol {
  private static final Language LANGUAGE =
      new Language(
          StockDialect.BEMOL.title(),
          EnumSet.of(
              Feature.LEADING_UNDERSCORES,
              Feature.UNICODE_NAMES,
              Feature.FULL_TEXT_LITERALS,
              Feature.VERBATIM_STRINGS,
              Feature.HEXADECIMAL,
              Feature.BOOL,
              Feature.FLOAT,
              Feature.QUALIFIED_NAMES,
              Feature.JAGGED_ARRAYS,
              Feature.USING,
              Feature.CLASSLESS_SOURCES,
              Feature.GLOBAL_FUNCTIONS,
              Feature.NESTED_CLASSES,
              Feature.SEMICOLON_AFTER_CLASS,
              Feature.SEMICOLON_AFTER_MEMBER,
              Feature.FREE_MEMBER_ORDER,
              Feature.OPTIONAL_PUBLIC,
              Feature.NON_VIRTUAL_METHODS,
              Feature.UNINITIALIZED_STATIC_FIELDS,
              Feature.MULTIPLE_DECLARATORS,
              Feature.DEFAULT_CONSTRUCTORS,
              Feature.INITIALIZED_LOCALS,
              Feature.UNINITIALIZED_LOCALS,
              Feature.FOR,
              Feature.BREAK,
              Feature.CONTINUE,
              Feature.CREATION_STATEMENTS,
              Feature.REMAINDER,
              Feature.UNARY_PLUS,
              Feature.LOGICAL_NOT,
              Feature.BITWISE_OPERATORS,
              Feature.NESTED_ASSIGNMENT,
              Feature.GENERAL_POSTFIX,
              Feature.BASE_ACCESS,
              Feature.TYPE_KEYWORD_ACCESS,
              Feature.CONSTRUCTOR_ARGUMENTS,
              Feature.TRAILING_ARRAY_SIZE),
          EnumSet.of(
              Rule.NO_INFERRED_LOCALS,
              Rule.VOID_ASSIGNMENT,
              Rule.PUBLIC_BY_DEFAULT,
              Rule.OVERLOADING_BY_COUNT),
          Map.of(),
          "Main",
          List.of(),
          null);

  static final Definition DEFINITION = new Definition(LANGUAGE, Grammar.C_SHARP, Libraries.bemol());

  private Bemol() {}
}
