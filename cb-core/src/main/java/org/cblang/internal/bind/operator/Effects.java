package org.cblang.internal.bind.operator;

import org.cblang.ast.ConditionalAccessExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.ThrowExpression;
import org.cblang.ast.UnaryExpression;
import org.cblang.ast.UnaryOperator;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.FunctionContext;
import org.cblang.internal.bind.access.MethodGroup;
import org.cblang.internal.bind.warning.Warnings;
import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Operator;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;

/** Binds an expression whose value is dropped (standard, 13.7). */
public final class Effects {
  private Effects() {}

  public static BoundExpression bind(Binder binder, Expression expression) {
    return dropped(
        binder,
        expression,
        expression instanceof ThrowExpression
            ? Thrown.orOperand(binder, expression)
            : binder.compilation.bind(binder, expression, false));
  }

  /** Checks that what has been bound may stand as a statement. */
  public static BoundExpression dropped(
      Binder binder, Expression expression, BoundExpression bound) {
    if (bound instanceof BoundUnconverted waiting
        && waiting.expression() instanceof Thrown thrown) {
      return thrown.convertTo(BuiltinType.VOID);
    }
    BoundExpression value =
        bound instanceof BoundUnconverted waiting
                && waiting.expression() instanceof MethodGroup group
            ? group.notAValue()
            : Binder.settle(bound);
    if (!hasEffect(expression)
        && !value.isError()
        && !binder.function().isDamaged()
        && !binder.has(Rule.ANY_EXPRESSION_IS_A_STATEMENT)) {
      return BoundError.of(expression.span(), refuse(binder, expression.span(), value), value);
    }
    if (binder.has(Feature.PATTERNS)) {
      new Warnings(binder).checkDropped(value);
    }
    return value instanceof BoundConversion unboxing
            && unboxing.conversion() == Conversion.Kind.FROM_HOST_BOX
        ? unboxing.operand()
        : value;
  }

  /**
   * A value that the function could give was most likely meant as its result, so the end is not
   * blamed too.
   */
  private static BoundExpression refuse(Binder binder, Span span, BoundExpression value) {
    if (value instanceof BoundBinary test
        && test.operator() == Operator.EQUAL
        && test.left() instanceof BoundVariable
        && test.right() instanceof BoundConstant
        && binder.has(Feature.LAMBDAS)) {
      binder.function().markDamaged();
      return binder.errorWithHint(
          FlowProblem.NOT_A_STATEMENT,
          span,
          "'==' only compares; assign with '=', or give the answer with 'return'");
    }
    FunctionContext function = binder.function();
    MethodInfo method = function.method();
    if (method != null
        && method.kind() == MethodInfo.Kind.LAMBDA
        && function.resultType() == BuiltinType.VOID) {
      return binder.errorWithHint(
          FlowProblem.NOT_A_STATEMENT,
          span,
          "this lambda has no result; to gather values from items, write 'Select' or 'Sum'");
    }
    if (!binder.has(Feature.LAMBDAS)
        || !function.needsResult()
        || !binder.resolver.conversions.isImplicit(value, function.resultType())) {
      return binder.error(FlowProblem.NOT_A_STATEMENT, span);
    }
    String returned = "return " + span.text();
    binder.diagnostics.reportWithFix(
        FlowProblem.NOT_A_STATEMENT,
        span,
        "to give it as the result, write '" + returned + ";'",
        Fix.replace(span, returned));
    function.markDamaged();
    return BoundError.of(span);
  }

  public static boolean hasEffect(Expression expression) {
    return switch (expression.kind()) {
      case CALL, ASSIGNMENT, NEW_OBJECT, THROW -> true;
      case UNARY -> isIncrement(((UnaryExpression) expression).operator());
      case CONDITIONAL_ACCESS ->
          hasEffect(((ConditionalAccessExpression) expression).whenNotNull());
      default -> false;
    };
  }

  public static boolean isIncrement(UnaryOperator operator) {
    return operator == UnaryOperator.PRE_INCREMENT
        || operator == UnaryOperator.PRE_DECREMENT
        || operator == UnaryOperator.POST_INCREMENT
        || operator == UnaryOperator.POST_DECREMENT;
  }
}
