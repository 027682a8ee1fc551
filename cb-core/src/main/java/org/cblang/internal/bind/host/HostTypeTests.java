package org.cblang.internal.bind.host;

import java.math.BigDecimal;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.HostConverter;
import org.cblang.internal.bind.HostSupport;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.resolve.HostConversions;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.internal.resolve.HostValues;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/**
 * Lets a test for a type see through a host's value: to its twin, or to the exception that it
 * wraps.
 */
public final class HostTypeTests {
  private HostTypeTests() {}

  /** Returns what {@code is} and {@code as} look at, which for most values is the value. */
  public static BoundExpression seenAs(Binder binder, BoundExpression value, Type tested) {
    Type type = value.type();
    Type wanted = TypeFacts.withoutNullable(tested);
    if (TypeFacts.is(type, WellKnownType.EXCEPTION)
        && HostConversions.isThrowable(wanted)
        && binder.resolver.twins.exist()) {
      return HostSupport.OBJECTS.call(binder, value.span(), "original", BuiltinType.OBJECT, value);
    }
    if (HostValues.isHostType(type) && wanted.equals(binder.resolver.twins.twinOf(type))) {
      return new HostConverter(binder).asNullable(value);
    }
    return mayHoldTwin(binder, type, wanted)
        ? twinInside(binder, value, wanted)
        : DynamicType.is(type) ? Bound.retype(value, BuiltinType.OBJECT) : value;
  }

  /**
   * Lets {@code (decimal) attributes["total"]} take the {@code BigDecimal} that a host keeps as an
   * object.
   */
  public static BoundExpression forCast(Binder binder, BoundExpression value, Type to) {
    Type wanted = TypeFacts.withoutNullable(to);
    return value.type() == BuiltinType.OBJECT && mayHoldTwin(binder, value.type(), wanted)
        ? twinInside(binder, value, wanted)
        : value;
  }

  /** A program that no host hands anything is spared the cost. */
  private static boolean mayHoldTwin(Binder binder, Type type, Type wanted) {
    return (type == BuiltinType.OBJECT || DynamicType.is(type))
        && TypeFacts.isValueType(wanted)
        && !Numbers.isIntegral(wanted)
        && HostTwins.familyOf(wanted) != null
        && (DynamicType.is(type)
            || binder.environment().hasExposures()
            || binder.compilation.declarations().isSnippet())
        && binder.resolver.twins.exist();
  }

  private static BoundExpression twinInside(Binder binder, BoundExpression object, Type wanted) {
    Span span = object.span();
    return HostSupport.DYNAMIC_CONVERSIONS.call(
        binder,
        span,
        "adapt",
        BuiltinType.OBJECT,
        object,
        HostSupport.typeOf(binder, span, wanted));
  }

  /** Returns a value in the type in which a pattern's constant can be compared with it. */
  public static BoundExpression comparableWith(
      Binder binder, BoundExpression value, Type constant) {
    Span span = value.span();
    Type type = value.type();
    boolean isDynamicNumber =
        DynamicType.is(type) && Numbers.isNumeric(constant) && constant != BuiltinType.CHAR;
    if (isDynamicNumber && Numbers.isReal(constant)) {
      return HostSupport.DYNAMIC_CONVERSIONS.call(
          binder, span, "toDoubleOrNull", binder.resolver.nullable(BuiltinType.DOUBLE), value);
    }
    Type twin = binder.resolver.twins.twinOf(type);
    if (isDynamicNumber
        || (twin != null
            && Numbers.isNumeric(constant)
            && HostTwins.familyOf(type) == HostTwins.Family.NUMBER)) {
      BoundExpression exact =
          HostSupport.ITEMS.call(
              binder, span, "exactly", binder.environment().typeOf(BigDecimal.class), value);
      return HostSupport.TWINS.call(
          binder,
          span,
          "toComparableDecimal",
          binder.resolver.nullable(BuiltinType.DECIMAL),
          exact);
    }
    return constant.equals(twin) ? new HostConverter(binder).asNullable(value) : value;
  }
}
