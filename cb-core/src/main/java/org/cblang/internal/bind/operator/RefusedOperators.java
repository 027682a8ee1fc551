package org.cblang.internal.bind.operator;

import java.util.List;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.UnaryOperator;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.hint.ConversionHints;
import org.cblang.internal.hint.OperatorHints;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.source.Span;
import org.cblang.symbol.Type;

/** Reports an operator that does not take its operands. */
final class RefusedOperators {
  private RefusedOperators() {}

  static BoundExpression unary(
      Binder binder, Span span, UnaryOperator written, BoundExpression operand) {
    if (TypeFacts.isDamaged(operand.type())) {
      return Binder.failed(span, operand);
    }
    Problem problem =
        written == UnaryOperator.NOT
            ? TypeProblem.LOGICAL_OPERANDS
            : TypeProblem.ARITHMETIC_OPERANDS;
    return Binder.failed(
        span,
        binder.errorWithHint(
            problem,
            span,
            written == UnaryOperator.NOT
                ? new ConversionHints(binder.resolver).forTest(operand, false)
                : null,
            written.symbol(),
            "'" + binder.diagnostics.names(operand.type()).get(0) + "'"),
        operand);
  }

  static BoundExpression binary(
      Binder binder,
      Span span,
      BoundExpression first,
      BinaryOperator operator,
      BoundExpression second) {
    Type left = first.type();
    Type right = second.type();
    if (TypeFacts.hasError(left)
        || TypeFacts.hasError(right)
        || TypeFacts.isDamaged(left)
        || TypeFacts.isDamaged(right)) {
      return BoundError.of(span);
    }
    List<Object> names = binder.diagnostics.names(left, right);
    String both = "'" + names.get(0) + "' and '" + names.get(1) + "'";
    String hint = new OperatorHints(binder.resolver, first, operator, second).find();
    return switch (operator) {
      case AND_ALSO, OR_ELSE ->
          binder.errorWithHint(TypeProblem.LOGICAL_OPERANDS, span, hint, operator.symbol(), both);
      case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
          left.equals(right)
              ? binder.errorWithHint(
                  TypeProblem.NOT_COMPARABLE, span, hint, operator.symbol(), left)
              : binder.errorWithHint(
                  TypeProblem.COMPARISON_OPERANDS, span, hint, operator.symbol(), both);
      default ->
          binder.errorWithHint(
              TypeProblem.ARITHMETIC_OPERANDS, span, hint, operator.symbol(), both);
    };
  }
}
