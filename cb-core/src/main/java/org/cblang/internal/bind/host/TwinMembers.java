package org.cblang.internal.bind.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.HostConverter;
import org.cblang.internal.bind.HostSupport;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundConcat;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundText;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.resolve.Conversions;
import org.cblang.internal.resolve.FoundMember;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.types.Primitives;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Gives a host's boxes, numbers and dates the members of their twins, which need no exposing. */
public final class TwinMembers {
  private static final Set<String> OF_NULLABLE = Set.of("HasValue", "Value", "GetValueOrDefault");

  private final Binder binder;
  private final HostTwins twins;

  public TwinMembers(Binder binder) {
    this.binder = binder;
    this.twins = binder.resolver.twins;
  }

  /**
   * Returns the value whose member a name means. The Java members that the host exposed come first.
   */
  public BoundExpression receiverOf(BoundExpression object, String name) {
    Type type = object.type();
    if (!twins.exist() || has(type, name)) {
      return object;
    }
    if (OF_NULLABLE.contains(name) && binder.environment().absence(type, name) == null) {
      return new HostConverter(binder).asNullable(object);
    }
    for (Type twin : twins.twinsOf(type)) {
      if (hasOnInstances(twin, name)) {
        return new Converter(binder).coerce(object, twin);
      }
    }
    return object;
  }

  private boolean hasOnInstances(Type type, String name) {
    for (FoundMember found : binder.resolver.lookup.find(type, name, binder.owner(), type, false)) {
      if (!found.member().isStatic()) {
        return true;
      }
    }
    return false;
  }

  private boolean has(Type type, String name) {
    return !binder.resolver.lookup.find(type, name, binder.owner(), type, false).isEmpty();
  }

  /**
   * Returns the values on which to try a call that does not fit the receiver as the host has it.
   */
  public List<BoundExpression> otherReceivers(BoundExpression object, String name) {
    List<BoundExpression> others = new ArrayList<>();
    for (Type twin : twins.twinsOf(object.type())) {
      others.add(new Converter(binder).coerce(object, twin));
    }
    Type element = binder.resolver.subtyping.sequenceElement(object.type());
    Type number =
        element == null || !isTotal(name)
            ? null
            : Numbers.isJavaNarrow(element) ? BuiltinType.INT : twins.twinOf(element);
    Type sequence =
        number == null
            ? null
            : binder.resolver.wellKnown(
                WellKnownType.GENERIC_ENUMERABLE, binder.resolver.nullable(number));
    if (sequence != null) {
      others.add(HostSupport.ITEMS.call(binder, object.span(), "asSummands", sequence, object));
    }
    // A query over the host's amounts or dates may take the script's functions and sequences.
    Type item = element == null ? null : twins.twinOf(element);
    Type items =
        item == null ? null : binder.resolver.wellKnown(WellKnownType.GENERIC_ENUMERABLE, item);
    if (items != null) {
      others.add(new Converter(binder).coerce(object, items));
    }
    return others;
  }

  public static boolean isTotal(String name) {
    return name.equals("Sum") || name.equals("Average");
  }

  /** Returns a call that must see the host's value whole, or its null; null for any other call. */
  public @Nullable BoundExpression onHostValue(
      Span span, BoundExpression object, String name, List<BoundExpression> arguments) {
    BoundExpression host = hostBehind(object);
    boolean isBig = HostTwins.is(host.type(), "java.math.BigDecimal");
    if (name.equals("ToString")
        && arguments.isEmpty()
        && (HostValues.isBoxed(host) || twins.twinOf(host.type()) != null)) {
      BoundExpression value =
          HostValues.isBoxed(host) ? new HostConverter(binder).asNullable(host) : host;
      return new BoundConcat(span, List.of(new BoundText(span, value, 0, null)), false);
    }
    if (name.equals("ToString") && isBig) {
      return format(span, host, arguments);
    }
    if (arguments.size() != 1
        || arguments.get(0) instanceof BoundUnconverted
        || !(name.equals("Equals") || name.equals("CompareTo"))) {
      return null;
    }
    BoundExpression other = arguments.get(0);
    HostOperators operators = new HostOperators(binder);
    boolean isJavas =
        other.type().equals(host.type())
            && !binder.environment().members(host.type(), name).isEmpty();
    if (isJavas || !operators.areOfOneFamily(host.type(), other.type())) {
      return null;
    }
    return name.equals("Equals")
        ? operators.compare(span, "areEqual", BuiltinType.BOOL, host, other)
        : operators.compare(span, "compare", BuiltinType.INT, host, other);
  }

  /**
   * Returns the call of {@code ToString} with a format and perhaps a provider; null for other
   * arguments.
   */
  @Nullable BoundExpression format(
      Span span, BoundExpression value, List<BoundExpression> arguments) {
    Type provider = binder.environment().findType("System", "IFormatProvider", 0);
    Conversions conversions = binder.resolver.conversions;
    if (provider == null
        || arguments.isEmpty()
        || arguments.size() > 2
        || !conversions.isImplicit(arguments.get(0), BuiltinType.STRING)
        || (arguments.size() == 2 && !conversions.isImplicit(arguments.get(1), provider))) {
      return null;
    }
    Converter converter = new Converter(binder);
    return HostSupport.TEXT.call(
        binder,
        span,
        "format",
        BuiltinType.STRING,
        HostSupport.present(binder, value),
        converter.coerce(arguments.get(0), BuiltinType.STRING),
        arguments.size() == 2
            ? converter.coerce(arguments.get(1), provider)
            : Bound.defaultOf(span, provider));
  }

  private static BoundExpression hostBehind(BoundExpression value) {
    BoundExpression present =
        HostSupport.INTRINSICS.argumentOf(
            HostSupport.TWINS.argumentOf(value, "toDotNet"), "requireHostValue");
    return present != null ? present : value;
  }

  /**
   * Keeps a result as usable as the host's own values are. A date made of a {@code LocalDate} is
   * one too, so that it still compares with a {@code DateTime}, and a total of boxes needs no cast.
   */
  public BoundExpression result(BoundCall call, List<BoundExpression> arguments) {
    BoundExpression receiver = call.receiver();
    Type host = receiver == null ? BuiltinType.OBJECT : hostBehind(receiver).type();
    if (HostTwins.is(host, "java.time.LocalDate") && call.type().equals(twins.twinOf(host))) {
      return new Converter(binder).coerce(call, host);
    }
    Type number = TypeFacts.nullableUnderlying(call.type());
    MethodInfo method = call.method().method();
    if (number == null
        || method.linkage() == null
        || !method.has(MethodInfo.Trait.EXTENSION)
        || !aggregatesHostValues(call, arguments)) {
      return call;
    }
    return method.name().equals("Sum")
        ? Bound.unwrap(call)
        : new Converter(binder)
            .coerce(
                call,
                Primitives.isPrimitive(number)
                    ? HostValues.boxOf(binder.environment(), number)
                    : twins.inJava(number));
  }

  private boolean aggregatesHostValues(BoundCall call, List<BoundExpression> arguments) {
    String name = call.method().method().name();
    return (isTotal(name) || name.equals("Min") || name.equals("Max"))
        && (HostSupport.ITEMS.argumentOf(arguments.get(0), "asSummands") != null
            || HostValues.isHostType(aggregated(binder, arguments)));
  }

  /**
   * Returns the type of what an aggregate such as {@code Sum} takes from its source and selector.
   */
  public static Type aggregated(Binder binder, List<BoundExpression> arguments) {
    Type element = binder.resolver.subtyping.sequenceElement(arguments.get(0).type());
    if (element != null
        && arguments.size() == 2
        && arguments.get(1) instanceof BoundUnconverted waiting
        && waiting.expression() instanceof TargetTyped.Function selector) {
      Type parameter = Numbers.isJavaNarrow(element) ? BuiltinType.INT : element;
      element = selector.inferResult(List.of(parameter), List.of(new ParameterInfo("", parameter)));
    }
    return Objects.requireNonNullElse(element, BuiltinType.OBJECT);
  }
}
