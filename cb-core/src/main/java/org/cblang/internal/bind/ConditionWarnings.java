package org.cblang.internal.bind;

import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.LiteralExpression;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.model.Operator;
import org.cblang.internal.problem.ExpressionWarning;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;

/** Warns of comparisons that compile, but do not do what they seem to. */
public final class ConditionWarnings {
  private ConditionWarnings() {}

  /** Checks an expression whose value is used as a truth. */
  public static void checkCondition(Binder binder, Expression condition) {
    if (condition instanceof AssignmentExpression assignment
        && assignment.operator() == null
        && assignment.value() instanceof LiteralExpression literal
        && literal.value() instanceof Boolean truth
        && binder.has(Feature.GENERAL_EXPRESSIONS)) {
      Fix fix =
          Fix.replace(
              assignment.span(),
              assignment.target().span().text() + " == " + literal.span().text());
      binder.diagnostics.reportWithFix(
          ExpressionWarning.ASSIGNMENT_AS_CONDITION,
          assignment.span(),
          "write '==' to compare",
          fix,
          truth);
    }
  }

  /** Checks what was bound of two operands and the operator between them. */
  public static void checkComparison(
      Binder binder, Span first, Span second, BoundExpression result) {
    if (result instanceof BoundBinary binary
        && (binary.operator() == Operator.SAME || binary.operator() == Operator.NOT_SAME)
        && (isObjectAndText(binary.left(), binary.right())
            || isObjectAndText(binary.right(), binary.left()))
        && binder.has(Feature.GENERAL_EXPRESSIONS)) {
      Span span = first.to(second);
      String call =
          (binary.operator() == Operator.SAME ? "" : "!")
              + "object.Equals("
              + first.text()
              + ", "
              + second.text()
              + ")";
      binder.diagnostics.reportWithFix(
          ExpressionWarning.REFERENCE_COMPARISON,
          span,
          "write '" + call + "'",
          Fix.replace(span, call));
    }
  }

  /** A cast to {@code object} says that identity is meant. */
  private static boolean isObjectAndText(BoundExpression one, BoundExpression other) {
    boolean isCast =
        one instanceof BoundConversion cast && cast.conversion() == Conversion.Kind.UPCAST;
    return one.type() == BuiltinType.OBJECT
        && !isCast
        && !(one instanceof BoundConstant)
        && other.type() == BuiltinType.STRING;
  }
}
