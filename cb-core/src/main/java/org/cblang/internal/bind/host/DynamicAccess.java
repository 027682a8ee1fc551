package org.cblang.internal.bind.host;

import java.util.List;
import java.util.Objects;
import org.cblang.ast.BinaryOperator;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.HostSupport;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.WellKnownType;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Binds the keys, indexes and operators of a {@code dynamic} value, as calls that look at it when
 * they run.
 */
public final class DynamicAccess {
  private final Binder binder;

  public DynamicAccess(Binder binder) {
    this.binder = binder;
  }

  public BoundExpression member(Span span, BoundExpression object, String name) {
    return HostSupport.DYNAMIC_DATA.call(
        binder,
        span,
        "member",
        DynamicType.TYPE,
        HostSupport.present(binder, object),
        text(span, name));
  }

  public BoundExpression element(Span span, BoundExpression object, BoundExpression index) {
    return HostSupport.DYNAMIC_DATA.call(
        binder,
        span,
        "element",
        DynamicType.TYPE,
        HostSupport.present(binder, object),
        asObject(index));
  }

  public BoundExpression asSequence(BoundExpression value) {
    Type sequence =
        Objects.requireNonNull(
            binder.resolver.wellKnown(WellKnownType.GENERIC_ENUMERABLE, DynamicType.TYPE));
    return HostSupport.DYNAMIC_DATA.call(
        binder, value.span(), "sequence", sequence, HostSupport.present(binder, value));
  }

  /** A comparison gives a {@code bool}, whatever its operands turn out to be. */
  public BoundExpression operate(
      Span span,
      BoundExpression left,
      BinaryOperator operator,
      boolean isComparison,
      BoundExpression right) {
    return HostSupport.DYNAMIC_OPERATORS.call(
        binder,
        span,
        isComparison ? "compare" : "apply",
        isComparison ? BuiltinType.BOOL : DynamicType.TYPE,
        asObject(left),
        text(span, operator.symbol()),
        asObject(right));
  }

  public BoundExpression operate(Span span, Operator operator, BoundExpression operand) {
    return switch (operator) {
      case NOT -> Bound.not(new Converter(binder).coerce(operand, BuiltinType.BOOL));
      case COMPLEMENT -> operate(span, operand, BinaryOperator.XOR, false, Bound.integer(span, -1));
      default ->
          operate(
              span,
              operand,
              BinaryOperator.MULTIPLY,
              false,
              Bound.integer(span, operator == Operator.NEGATE ? -1 : 1));
    };
  }

  /**
   * Binds what any value has: {@code Equals}, {@code CompareTo} and a format. Returns null for all
   * else.
   */
  public @Nullable BoundExpression commonMethod(
      Span span, BoundExpression object, String name, List<BoundExpression> arguments) {
    if (name.equals("ToString")) {
      return new TwinMembers(binder).format(span, object, arguments);
    }
    if (arguments.size() != 1 || !(name.equals("Equals") || name.equals("CompareTo"))) {
      return null;
    }
    boolean isEquals = name.equals("Equals");
    return HostSupport.DYNAMIC_OPERATORS.call(
        binder,
        span,
        isEquals ? "areEqual" : "order",
        isEquals ? BuiltinType.BOOL : BuiltinType.INT,
        HostSupport.present(binder, object),
        asObject(arguments.get(0)));
  }

  private BoundExpression asObject(BoundExpression value) {
    return new Converter(binder).coerce(value, BuiltinType.OBJECT);
  }

  private static BoundExpression text(Span span, String text) {
    return new BoundConstant(span, BuiltinType.STRING, text);
  }
}
