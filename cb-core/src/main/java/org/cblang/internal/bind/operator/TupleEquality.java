package org.cblang.internal.bind.operator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.BinaryOperator;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.Steps;
import org.cblang.internal.bind.creation.DefaultLiteral;
import org.cblang.internal.bind.creation.TupleExpressions;
import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundConditional;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundIsNull;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.Overflow;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Binds {@code ==} and {@code !=} on tuples, element by element (standard, 12.12.11). */
final class TupleEquality {
  /** An operand that has been evaluated: a value, or the elements of a tuple expression. */
  private record Side(@Nullable BoundExpression value, List<Side> elements) {}

  private final Binder binder;
  private final Span span;
  private final BinaryOperator operator;
  private final Steps steps = new Steps();

  TupleEquality(Binder binder, Span span, BinaryOperator operator) {
    this.binder = binder;
    this.span = span;
    this.operator = operator;
  }

  static boolean applies(BoundExpression left, BoundExpression right) {
    return length(left) > 0
        ? length(right) > 0 || isDefault(right)
        : isDefault(left) && length(right) > 0;
  }

  private static boolean isDefault(BoundExpression operand) {
    return operand instanceof BoundUnconverted waiting
        && waiting.expression() instanceof DefaultLiteral;
  }

  private static int length(BoundExpression value) {
    if (value instanceof BoundUnconverted waiting
        && waiting.expression() instanceof TupleExpressions tuple) {
      return tuple.elements().size();
    }
    Type plain = TypeFacts.withoutNullable(value.type());
    return Tuples.isTuple(plain) ? Tuples.elements(plain).size() : 0;
  }

  BoundExpression bind(BoundExpression left, BoundExpression right) {
    if (length(left) != length(right) && !isDefault(left) && !isDefault(right)) {
      return Binder.failed(
          span, RefusedOperators.binary(binder, span, left, operator, right), left, right);
    }
    return steps.before(compare(evaluate(left), evaluate(right)));
  }

  private Side evaluate(BoundExpression operand) {
    List<Side> elements = new ArrayList<>();
    if (operand instanceof BoundUnconverted waiting
        && waiting.expression() instanceof TupleExpressions tuple) {
      for (BoundExpression element : tuple.elements()) {
        elements.add(evaluate(element));
      }
      return new Side(null, elements);
    }
    return new Side(isDefault(operand) ? operand : steps.keep(Binder.settle(operand)), elements);
  }

  private BoundExpression compare(Side first, Side second) {
    Side left = typed(first, second);
    Side right = typed(second, first);
    if (left.value != null && right.value != null && !applies(left.value, right.value)) {
      return new Converter(binder)
          .coerce(
              new Operators(binder).apply(span, left.value, operator, right.value),
              BuiltinType.BOOL);
    }
    List<Side> firsts = elements(left);
    List<Side> seconds = elements(right);
    if (firsts.size() != seconds.size()) {
      return binder.error(
          TypeProblem.COMPARISON_OPERANDS, span, operator.symbol(), "tuples of different lengths");
    }
    BoundExpression all = join(firsts, seconds, 0, firsts.size());
    if (!isNullable(left) && !isNullable(right)) {
      return all;
    }
    BoundExpression eitherNull = logical(isNull(left), Operator.OR_ELSE, isNull(right));
    return new BoundConditional(
        span,
        BuiltinType.BOOL,
        eitherNull,
        logical(
            isNull(left),
            operator == BinaryOperator.EQUAL ? Operator.EQUAL : Operator.NOT_EQUAL,
            isNull(right)),
        all);
  }

  /** Gives a {@code default} the type of the tuple beside it, or a default for each element. */
  private Side typed(Side side, Side other) {
    if (side.value == null || !isDefault(side.value)) {
      return side;
    }
    if (other.value == null) {
      return new Side(null, Collections.nCopies(other.elements.size(), side));
    }
    return length(other.value) == 0
        ? side
        : evaluate(new Converter(binder).coerce(side.value, other.value.type()));
  }

  private BoundExpression join(List<Side> firsts, List<Side> seconds, int from, int to) {
    if (to - from == 1) {
      return compare(firsts.get(from), seconds.get(from));
    }
    int middle = (from + to) >>> 1;
    return logical(
        join(firsts, seconds, from, middle),
        operator == BinaryOperator.EQUAL ? Operator.AND_ALSO : Operator.OR_ELSE,
        join(firsts, seconds, middle, to));
  }

  private BoundExpression logical(BoundExpression left, Operator joining, BoundExpression right) {
    return new BoundBinary(span, BuiltinType.BOOL, left, joining, right, Overflow.UNCHECKED, null);
  }

  private List<Side> elements(Side side) {
    List<Side> elements = new ArrayList<>(side.elements);
    for (int i = 0; side.value != null && i < length(side.value); i++) {
      elements.add(
          new Side(Bound.tupleElement(binder, span, Bound.unwrap(side.value), i), List.of()));
    }
    return elements;
  }

  private static boolean isNullable(Side side) {
    return side.value != null && TypeFacts.isNullable(side.value.type());
  }

  private BoundExpression isNull(Side side) {
    return isNullable(side)
        ? new BoundIsNull(span, Objects.requireNonNull(side.value))
        : Bound.truth(span, false);
  }
}
