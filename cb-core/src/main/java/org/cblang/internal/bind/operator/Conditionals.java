package org.cblang.internal.bind.operator;

import java.util.List;
import org.cblang.ast.ConditionalExpression;
import org.cblang.internal.bind.Alternatives;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bound.BoundConditional;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.Conversions;
import org.cblang.internal.resolve.HostValues;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** A conditional expression (standard, 12.18). */
public final class Conditionals implements Alternatives.Assembly {
  private final Binder binder;
  private final Span span;
  private final BoundExpression condition;
  private final BoundExpression whenTrue;
  private final BoundExpression whenFalse;

  private Conditionals(Binder binder, ConditionalExpression expression) {
    this.binder = binder;
    span = expression.span();
    condition =
        new Values(binder).condition(expression.condition(), TypeProblem.BRANCH_CONDITION_TYPE);
    whenTrue = Thrown.orOperand(binder, expression.whenTrue());
    whenFalse = Thrown.orOperand(binder, expression.whenFalse());
  }

  public static BoundExpression bind(Binder binder, ConditionalExpression expression) {
    Conditionals conditional = new Conditionals(binder, expression);
    List<BoundExpression> results = List.of(conditional.whenTrue, conditional.whenFalse);
    Type natural = conditional.naturalType();
    BoundExpression choice =
        Alternatives.of(
            binder, conditional.span, "conditional expression", results, natural, conditional);
    boolean isConstant =
        conditional.condition instanceof BoundConstant
            && conditional.whenTrue instanceof BoundConstant
            && conditional.whenFalse instanceof BoundConstant;
    return natural != null && (isConstant || conditional.condition.isError())
        ? Binder.settle(choice)
        : choice;
  }

  private @Nullable Type naturalType() {
    Type first = whenTrue.type();
    Type second = whenFalse.type();
    if (whenTrue.isError() || whenFalse.isError()) {
      return BuiltinType.ERROR;
    }
    Conversions conversions = binder.resolver.conversions;
    boolean toFirst = hasType(first) && conversions.isImplicit(whenFalse, first);
    boolean toSecond = hasType(second) && conversions.isImplicit(whenTrue, second);
    if (toFirst && toSecond && !first.equals(second)) {
      // A constant may fit the narrower type, but the wider one is the expression's.
      toFirst = conversions.isImplicit(second, first);
      toSecond = conversions.isImplicit(first, second);
      if (toFirst == toSecond) {
        // A host's type and its twin convert both ways, but only the host's keeps every value.
        return HostValues.isHostType(first) == HostValues.isHostType(second)
            ? null
            : HostValues.isHostType(first) ? first : second;
      }
    }
    return toFirst ? first : toSecond ? second : commonAncestor(binder, first, second);
  }

  private static boolean hasType(Type type) {
    return type != BuiltinType.NULL && !IntrinsicClass.isTypeless(type);
  }

  static @Nullable Type commonAncestor(Binder binder, Type one, Type other) {
    if (!binder.has(Rule.CONDITIONAL_FINDS_ANCESTOR)
        || !(one instanceof ClassType first)
        || !(other instanceof ClassType)) {
      return null;
    }
    ClassType ancestor = first;
    while (ancestor != null && !Supertypes.derives(other, ancestor)) {
      ancestor = Supertypes.superclass(ancestor);
    }
    return ancestor != null ? ancestor : BuiltinType.OBJECT;
  }

  @Override
  public BoundExpression assemble(Type type, List<BoundExpression> results) {
    if (condition instanceof BoundConstant
        && results.get(0) instanceof BoundConstant first
        && results.get(1) instanceof BoundConstant second) {
      return new BoundConstant(
          span, type, (BoundConstant.is(condition, true) ? first : second).value());
    }
    BoundExpression choice =
        new BoundConditional(span, type, condition, results.get(0), results.get(1));
    return condition.isError() || type == BuiltinType.ERROR ? BoundError.of(span, choice) : choice;
  }

  @Override
  public void reportNoType() {
    binder.diagnostics.report(TypeProblem.NO_COMMON_TYPE, span, whenTrue.type(), whenFalse.type());
  }
}
