package org.cblang.internal.bind.operator;

import org.cblang.ast.Expression;
import org.cblang.ast.ThrowExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.TargetTypedExpression;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundThrowExpression;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** A {@code throw} expression, which converts to any type (standard, 12.16). */
public final class Thrown extends TargetTypedExpression {
  private final BoundExpression exception;

  private Thrown(Binder binder, ThrowExpression expression) {
    super(binder, expression.span(), "throw");
    binder.function().markIntricate();
    exception = new Values(binder).exception(expression.exception());
  }

  /** Binds an operand in one of the places where it may be a {@code throw}. */
  public static BoundExpression orOperand(Binder binder, Expression expression) {
    return expression instanceof ThrowExpression thrown
        ? new Thrown(binder, thrown).node()
        : binder.operand(expression);
  }

  @Override
  public boolean convertsTo(Type target) {
    return true;
  }

  @Override
  public BoundExpression convertTo(Type target) {
    return new BoundThrowExpression(span, target, exception);
  }

  @Override
  public BoundExpression abandon() {
    return convertTo(BuiltinType.ERROR);
  }
}
