package org.cblang.internal.dialect;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.language.Language;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.registry.Libraries;
import org.cblang.language.Rule;

/** C Flat: top-level statements and functions, with error messages that the language fixes. */
final class CFlat {
  private static final Language LANGUAGE =
      new Language(
          StockDialect.C_FLAT.title(),
          Set.of(),
          EnumSet.of(
              Rule.WRAPPING_ARITHMETIC,
              Rule.NO_CONCATENATION,
              Rule.ANY_EXPRESSION_IS_A_STATEMENT,
              Rule.TOP_LEVEL_STATEMENTS,
              Rule.SEPARATE_FUNCTION_NAMES,
              Rule.SCOPE_STARTS_AT_DECLARATION,
              Rule.LITERAL_REACHABILITY,
              Rule.NO_BOXING,
              Rule.PUBLIC_BY_DEFAULT),
          messages(),
          "Main",
          List.of(),
          null);

  static final Definition DEFINITION = new Definition(LANGUAGE, Grammar.C_FLAT, Libraries.cFlat());

  private CFlat() {}

  private static Map<String, String> messages() {
    return Map.ofEntries(
        Map.entry(
            DeclarationProblem.DUPLICATE_FUNCTION.code(), "{0} cannot be declared more than once"),
        Map.entry(NameProblem.DUPLICATE_LOCAL.code(), "{0} cannot be declared more than once"),
        Map.entry(
            NameProblem.OUTER_VARIABLE.code(),
            "Variable not found: a function cannot see '{0}', which is declared outside it"),
        Map.entry(NameProblem.UNKNOWN_NAME.code(), "\"{0}\" is not defined"),
        Map.entry(NameProblem.USED_BEFORE_DECLARATION.code(), "\"{0}\" is not defined"),
        Map.entry(TypeProblem.INITIALIZER_TYPE.code(), "Data type and expression must match."),
        Map.entry(
            TypeProblem.ARITHMETIC_INITIALIZER_TYPE.code(),
            "Data type and expression must match. Arithmetic expression expects integer type"),
        Map.entry(
            TypeProblem.ASSIGNMENT_TYPE.code(), "variable data type and expression must match."),
        Map.entry(
            TypeProblem.ARITHMETIC_OPERANDS.code(), "Arithmetic expression expects integer type"),
        Map.entry(TypeProblem.LOGICAL_OPERANDS.code(), "Logical expression expects boolean type"),
        Map.entry(
            TypeProblem.COMPARISON_OPERANDS.code(), "Expressions must have the same data type"),
        Map.entry(
            TypeProblem.BRANCH_CONDITION_TYPE.code(),
            "Expressions must evaluate to a boolean value"),
        Map.entry(
            TypeProblem.LOOP_CONDITION_TYPE.code(), "Expression must evaluate to a boolean value"),
        Map.entry(
            TypeProblem.ARGUMENT_COUNT.code(),
            "Argument list should contain the same number of arguments present in the declared function."),
        Map.entry(TypeProblem.ARGUMENT_TYPE.code(), "Argument type must match parameter type"),
        Map.entry(
            TypeProblem.NO_MATCHING_OVERLOAD.code(), "Argument type must match parameter type"),
        Map.entry(TypeProblem.RESULT_TYPE.code(), "\"{2}\" function expects to return a {1}"),
        Map.entry(
            FlowProblem.MISSING_RETURN.code(),
            "Value returning function is expected to return a value"),
        Map.entry(
            FlowProblem.RETURN_NEEDS_VALUE.code(),
            "Value returning function is expected to return a value"),
        Map.entry(
            FlowProblem.RETURN_HAS_VALUE.code(),
            "\"{0}\" function does not expect a return value"));
  }
}
