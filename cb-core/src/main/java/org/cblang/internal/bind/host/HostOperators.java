package org.cblang.internal.bind.host;

import java.util.List;
import java.util.Optional;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.HostConverter;
import org.cblang.internal.bind.HostSupport;
import org.cblang.internal.bound.BoundConditionalAccess;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.types.Types;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * Gives a host's boxes, numbers, dates, enums and records the operators that C# would give its own.
 */
public final class HostOperators {
  private final Binder binder;
  private final HostTwins twins;

  public HostOperators(Binder binder) {
    this.binder = binder;
    this.twins = binder.resolver.twins;
  }

  /**
   * Tells whether these rules have a say, which they have not if a script declares the operator.
   */
  public static boolean apply(
      Binder binder, BoundExpression left, Operator operator, BoundExpression right) {
    if (!(HostValues.isHostValue(left) || HostValues.isHostValue(right))
        || !binder.resolver.twins.exist()) {
      return false;
    }
    boolean testsNull =
        operator.isEquality()
            && (left.type() == BuiltinType.NULL || right.type() == BuiltinType.NULL);
    return !testsNull
        && !((isScripts(left) || isScripts(right))
            && binder.resolver.operators.resolveUserDefined(operator, List.of(left, right), false)
                != null);
  }

  private static boolean isScripts(BoundExpression operand) {
    return ProgramClass.of(TypeFacts.withoutNullable(operand.type())) != null;
  }

  /** Returns the whole operation if it is done on the values as the host has them; else null. */
  public @Nullable BoundExpression onHostValues(
      Span span, BoundExpression left, Operator operator, BoundExpression right) {

    if (!operator.isComparison() || !comparesValues(left.type(), operator, right.type())) {
      return null;
    }
    String method =
        switch (operator) {
          case LESS -> "isLess";
          case LESS_OR_EQUAL -> "isLessOrEqual";
          case GREATER -> "isGreater";
          case GREATER_OR_EQUAL -> "isGreaterOrEqual";
          default -> "areEqual";
        };
    BoundExpression result = compare(span, method, BuiltinType.BOOL, left, right);
    return operator == Operator.NOT_EQUAL ? Bound.not(result) : result;
  }

  BoundExpression compare(
      Span span, String method, Type result, BoundExpression left, BoundExpression right) {
    return HostSupport.COMPARISONS.call(
        binder,
        span,
        method,
        result,
        HostConverter.copyOf(binder, left),
        HostConverter.copyOf(binder, right));
  }

  private boolean comparesValues(Type left, Operator operator, Type right) {
    if (isOrderedByDeclaration(left, right)) {
      return false;
    }
    if (areOfOneFamily(left, right)) {
      return true;
    }
    return operator.isEquality()
        && (isValueLike(left) || isValueLike(right))
        && binder.resolver.conversions.mayBe(left, right);
  }

  /** Tells whether one type is a host's with a twin, and the other compares with it. */
  boolean areOfOneFamily(Type one, Type other) {
    return (twins.twinOf(one) != null || twins.twinOf(other) != null)
        && HostTwins.familyOf(one) == HostTwins.familyOf(other);
  }

  /** A sealed interface is how Java says what C# says with an abstract record. */
  private boolean isValueLike(Type type) {
    Class<?> javaClass = HostValues.isHostType(type) ? Types.javaClass(type) : null;
    return javaClass != null
        && (twins.twinOf(type) != null
            || Record.class.isAssignableFrom(javaClass)
            || javaClass == Optional.class
            || (javaClass.isInterface() && javaClass.isSealed()));
  }

  /**
   * Java's {@code DayOfWeek} has .NET's order, unless the host has exposed it with its own
   * constants.
   */
  private boolean isOrderedByDeclaration(Type left, Type right) {
    return left.equals(right)
        && TypeFacts.isHostEnum(left)
        && (twins.twinOf(left) == null || !binder.environment().members(left, "MONDAY").isEmpty());
  }

  /**
   * Returns an operand as C#'s own operators take it. A null faults only where a value is needed.
   */
  public BoundExpression operand(BoundExpression value, Operator operator, BoundExpression other) {
    Type type = value.type();
    if (operator.isOrdering() && isOrderedByDeclaration(type, other.type())) {
      return HostSupport.COMPARISONS.call(
          binder, value.span(), "ordinal", binder.resolver.nullable(BuiltinType.INT), value);
    }
    if (operator.isShortCircuit()
        || (operator.isEquality()
            && TypeFacts.isReferenceType(other.type())
            && twins.twinOf(type) == null)
        || isOrderedByDeclaration(type, other.type())) {
      return DynamicType.is(type) ? new Converter(binder).coerce(value, BuiltinType.BOOL) : value;
    }
    return asDotNet(value, operator.isComparison() || isLifted(other));
  }

  /** Returns the operand of a unary operator as C#'s own take it. */
  public BoundExpression operand(BoundExpression value) {
    return asDotNet(value, false);
  }

  /** A {@code DateOnly} has no arithmetic, so a {@code LocalDate} takes part as its midnight. */
  private BoundExpression asDotNet(BoundExpression value, boolean keepsNull) {
    List<Type> all = twins.twinsOf(value.type());
    if (all.isEmpty()) {
      return keepsNull ? new HostConverter(binder).asNullable(value) : value;
    }
    Type twin = all.get(all.size() - 1);
    return new Converter(binder)
        .coerce(value, keepsNull || isLifted(value) ? binder.resolver.nullable(twin) : twin);
  }

  /** After {@code ?.} a C# author expects a null to go on, as that of a nullable value does. */
  private static boolean isLifted(BoundExpression operand) {
    return TypeFacts.isNullable(operand.type()) || operand instanceof BoundConditionalAccess;
  }
}
