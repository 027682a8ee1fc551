package org.cblang.internal.bind;

import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundArgument;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundDefault;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundEvaluate;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundUnary;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.bound.Overflow;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.ConstantFolding;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Shorthands for the nodes that binding builds most. */
public final class Bound {
  private Bound() {}

  public static BoundConstant integer(Span span, int value) {
    return new BoundConstant(span, BuiltinType.INT, value);
  }

  public static BoundConstant truth(Span span, boolean value) {
    return new BoundConstant(span, BuiltinType.BOOL, value);
  }

  /** Returns {@code default(T)}, which is a constant for a simple type, an enum or a reference. */
  public static BoundExpression defaultOf(Span span, Type type) {
    Type simple = Objects.requireNonNullElse(TypeFacts.enumUnderlying(type), type);
    if (type == BuiltinType.ERROR) {
      return BoundError.of(span);
    }
    if (simple == BuiltinType.BOOL) {
      return truth(span, false);
    }
    if (Numbers.isNumeric(simple)) {
      return new BoundConstant(
          span, type, ConstantFolding.convert(0, BuiltinType.INT, simple, false));
    }
    return TypeFacts.isReferenceType(type) && !(type instanceof TypeVariable)
        ? new BoundConstant(span, type, null)
        : new BoundDefault(span, type, false);
  }

  /** Returns a variable's first value under {@link Rule#DEFAULT_VALUES}. */
  public static BoundExpression initialValue(Span span, Type type) {
    if (type == BuiltinType.STRING) {
      return new BoundConstant(span, type, "");
    }
    return type instanceof ArrayType ? new BoundDefault(span, type, true) : defaultOf(span, type);
  }

  public static BoundExpression assign(Variable variable, BoundExpression value) {
    return new BoundAssignment(value.span(), variable.at(value.span()), value);
  }

  public static BoundStatement evaluate(BoundExpression expression) {
    return new BoundEvaluate(expression.span(), expression);
  }

  public static BoundBlock block(BoundStatement statement) {
    return new BoundBlock(statement.span(), List.of(statement));
  }

  public static BoundExpression not(BoundExpression condition) {
    return new BoundUnary(
        condition.span(), BuiltinType.BOOL, Operator.NOT, condition, Overflow.UNCHECKED);
  }

  /** Subtracts one position or length from another, as the language does on its own behalf. */
  public static BoundExpression minus(Span span, BoundExpression left, BoundExpression right) {
    if (left.isError() || right.isError()) {
      return Binder.failed(span, left, right);
    }
    return left instanceof BoundConstant a
            && a.value() instanceof Integer first
            && right instanceof BoundConstant b
            && b.value() instanceof Integer second
        ? integer(span, first - second)
        : new BoundBinary(
            span, BuiltinType.INT, left, Operator.SUBTRACT, right, Overflow.UNCHECKED, null);
  }

  public static BoundExpression call(
      Span span,
      @Nullable BoundExpression receiver,
      MethodInstance method,
      BoundExpression... arguments) {
    return new BoundCall(
        span, method.resultType(), receiver, method, BoundArgument.listOf(arguments), false);
  }

  /**
   * Returns a value as one of a type that is the same when it runs, and no longer as a variable.
   */
  public static BoundExpression retype(BoundExpression value, Type type) {
    return new BoundConversion(value.span(), type, Conversion.Kind.IDENTITY, value, false);
  }

  /** Returns the value of a nullable value type that is known to have one; any other as it is. */
  public static BoundExpression unwrap(BoundExpression value) {
    Type underlying = TypeFacts.nullableUnderlying(value.type());
    return underlying == null
        ? value
        : new BoundConversion(value.span(), underlying, Conversion.Kind.UNWRAP, value, false);
  }

  /** Returns an element of a tuple of any length, which is a variable if the tuple is. */
  public static BoundExpression tupleElement(
      Binder binder, Span span, BoundExpression tuple, int index) {
    boolean inRest = index >= Tuples.MAX_DIRECT;
    FoundMember field =
        binder
            .resolver
            .lookup
            .find(tuple.type(), inRest ? "Rest" : "Item" + (index + 1), null, null, false)
            .get(0);
    BoundExpression element =
        new BoundField(span, field.type(), tuple, field.owner(), (FieldInfo) field.member());
    return inRest ? tupleElement(binder, span, element, index - Tuples.MAX_DIRECT) : element;
  }
}
