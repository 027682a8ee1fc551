package org.cblang.internal.dialect;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.cblang.internal.language.Language;
import org.cblang.internal.registry.Libraries;
import org.cblang.language.Feature;
import org.cblang.language.Rule;

/** BC#: classes with one constructor each, whose members are always qualified. */
final class BcSharp {
  private static final Language LANGUAGE =
      new Language(
          StockDialect.BC_SHARP.title(),
          EnumSet.of(
              Feature.LEADING_UNDERSCORES,
              Feature.FULL_TEXT_LITERALS,
              Feature.VERBATIM_STRINGS,
              Feature.HEXADECIMAL,
              Feature.BOOL,
              Feature.CAPITALIZED_OBJECT,
              Feature.JAGGED_ARRAYS,
              Feature.CLASSLESS_SOURCES,
              Feature.SEMICOLON_AFTER_CLASS,
              Feature.OPTIONAL_PUBLIC,
              Feature.VIRTUAL_METHODS,
              Feature.INITIALIZED_STATIC_FIELDS,
              Feature.CONSTRUCTORS,
              Feature.INITIALIZED_LOCALS,
              Feature.FOR,
              Feature.CREATION_STATEMENTS,
              Feature.LOGICAL_NOT,
              Feature.CHAINED_COMPARISONS,
              Feature.CONDITIONAL,
              Feature.POSTFIX_INCREMENT,
              Feature.PREFIX_INCREMENT,
              Feature.NESTED_ASSIGNMENT,
              Feature.GENERAL_POSTFIX,
              Feature.CONSTRUCTOR_ARGUMENTS),
          EnumSet.of(
              Rule.NO_BOXING,
              Rule.ONLY_INSTANCES_ARE_OBJECTS,
              Rule.NO_INFERRED_LOCALS,
              Rule.CONCATENATION_OF_STRINGS,
              Rule.ORDERED_STRINGS,
              Rule.CONDITIONAL_FINDS_ANCESTOR,
              Rule.ANY_EXPRESSION_IS_A_STATEMENT,
              Rule.SCOPE_STARTS_AT_DECLARATION,
              Rule.PUBLIC_BY_DEFAULT,
              Rule.MEMBER_MAY_SHARE_CLASS_NAME,
              Rule.QUALIFIED_MEMBERS,
              Rule.NO_OVERLOADING,
              Rule.VIRTUAL_OVERRIDES,
              Rule.ENTRY_TAKES_ARGUMENTS,
              Rule.ENTRY_RETURNS_NOTHING),
          Map.of(),
          "Main",
          List.of("Start", "Main"),
          null);

  static final Definition DEFINITION =
      new Definition(LANGUAGE, Grammar.C_SHARP, Libraries.bcSharp());

  private BcSharp() {}
}
