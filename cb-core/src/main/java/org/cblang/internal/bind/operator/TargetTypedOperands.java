package org.cblang.internal.bind.operator;

import java.util.List;
import org.cblang.ast.BinaryOperator;
import org.cblang.internal.bind.Alternatives;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.access.MethodGroup;
import org.cblang.internal.bind.creation.DefaultLiteral;
import org.cblang.internal.bind.host.HostOperators;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.resolve.OperatorSignature;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Gives a type to an operand of a binary operator that waits for one. */
final class TargetTypedOperands {
  private TargetTypedOperands() {}

  /**
   * A {@code default}, and a function beside a delegate, take the other operand's type. A choice
   * whose results have no common type takes the one that the operator wants.
   */
  static BoundExpression typed(
      Binder binder,
      BoundExpression operand,
      BinaryOperator operator,
      BoundExpression other,
      boolean isLeft) {
    if (!(operand instanceof BoundUnconverted waiting)) {
      return operand;
    }
    if (waiting.expression() instanceof TargetTyped.Function
        && TypeFacts.is(other.type(), TypeKind.DELEGATE)) {
      return new Converter(binder).coerce(operand, other.type());
    }
    if (waiting.expression() instanceof MethodGroup group) {
      return group.notAValue();
    }
    Type target = null;
    if (other.type() != BuiltinType.NULL && !IntrinsicClass.isTypeless(other.type())) {
      if (Alternatives.lacksType(operand) && operator != BinaryOperator.CONCATENATE) {
        target = wantedBy(binder, Operators.operatorOf(operator), operand, other, isLeft);
      } else if ((operator == BinaryOperator.EQUAL || operator == BinaryOperator.NOT_EQUAL)
          && waiting.expression() instanceof DefaultLiteral) {
        target = other.type();
      }
    }
    return target != null ? new Converter(binder).coerce(operand, target) : Binder.settle(operand);
  }

  private static @Nullable Type wantedBy(
      Binder binder,
      Operator operator,
      BoundExpression choice,
      BoundExpression other,
      boolean isLeft) {
    if (operator == Operator.ADD && other.type() == BuiltinType.STRING) {
      return binder.resolver.conversions.isImplicit(choice, BuiltinType.STRING)
          ? BuiltinType.STRING
          : BuiltinType.OBJECT;
    }
    BoundExpression known = new HostOperators(binder).operand(other);
    OperatorSignature signature =
        binder.resolver.operators.resolve(
            operator, isLeft ? List.of(choice, known) : List.of(known, choice), binder.isChecked());
    return signature == null
            || signature.operator() == Operator.SAME
            || signature.operator() == Operator.NOT_SAME
        ? null
        : signature.operands().get(isLeft ? 0 : 1);
  }
}
