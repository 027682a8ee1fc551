package org.cblang.internal.bind;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bound.BoundConditionalAccess;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundTypeOf;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.resolve.HostConversions;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.resolve.UntypedValues;
import org.cblang.internal.types.Types;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/**
 * Builds the conversions of {@link HostConversions}, and carries the null of a box through C#'s
 * own.
 */
public final class HostConverter {
  private final Binder binder;
  private final Converter converter;
  private final HostTwins twins;

  public HostConverter(Binder binder) {
    this(binder, new Converter(binder));
  }

  HostConverter(Binder binder, Converter converter) {
    this.binder = binder;
    this.converter = converter;
    this.twins = binder.resolver.twins;
  }

  /** Returns a value as a variable without a written type keeps it: a box stays one. */
  public static BoundExpression copyOf(Binder binder, BoundExpression value) {
    return HostValues.isBoxed(value)
        ? new Converter(binder).coerce(value, HostValues.boxOf(binder.environment(), value.type()))
        : value;
  }

  /** Returns a primitive that no longer counts as the box, byte or short that it was made of. */
  public static BoundExpression settled(BoundExpression value) {
    return HostValues.original(value) == value ? value : Bound.retype(value, value.type());
  }

  /** Returns a box or a host's value that has a twin as C# would have it, nullable. */
  public BoundExpression asNullable(BoundExpression value) {
    Type plain = HostValues.isBoxed(value) ? value.type() : twins.twinOf(value.type());
    return plain == null ? value : converter.coerce(value, binder.resolver.nullable(plain));
  }

  /** Gives a host the {@code result} that was made of a value, with Java's classes in it. */
  public BoundExpression inJavasForm(BoundExpression value, BoundExpression result) {
    Type type = result.type();
    return UntypedValues.isUntyped(type)
            && (value instanceof BoundUnconverted
                || UntypedValues.mayHoldLibraryValue(value.type()))
            && twins.exist()
        ? HostSupport.JAVA_FORMS.call(
            binder, result.span(), UntypedValues.converterTo(type), type, result)
        : result;
  }

  /** Converts what was just unboxed to a type that can hold the box's null. */
  BoundExpression fromBox(Span span, BoundExpression value, Type to) {
    BoundExpression box = HostValues.original(value);
    if (box.type().equals(to)) {
      return box;
    }
    if (HostValues.unboxed(box.type()) == value.type()
        && TypeFacts.withoutNullable(to) == value.type()) {
      return Bound.retype(box, to);
    }
    Variable present =
        Variable.temporary(Objects.requireNonNull(HostValues.unboxed(box.type())), span);
    return new BoundConditionalAccess(
        span,
        to,
        box,
        present,
        converter.cast(span, settled(Values.fromHost(present.at(span))), to));
  }

  BoundExpression apply(Span span, BoundExpression value, Type to, boolean isImplicit) {
    Type from = value.type();
    if (DynamicType.is(from)) {
      return fromDynamic(span, value, to, isImplicit);
    }
    if (HostValues.unboxed(from) != null) {
      return converter.cast(span, Values.fromHost(value), to);
    }
    if (value instanceof BoundTypeOf named) {
      Type type = Objects.requireNonNull(HostConversions.classOf(twins, named.operand()));
      return HostSupport.OBJECTS.call(
          binder, span, "classOf", to, new BoundTypeOf(span, from, type));
    }
    Type element = binder.resolver.subtyping.sequenceElement(to);
    if (element != null) {
      Class<?> collection = Types.javaClass(to);
      String copier =
          collection == Map.class ? "toMapOf" : collection == Set.class ? "toSetOf" : "toListOf";
      return HostSupport.ITEMS.call(
          binder,
          span,
          to instanceof ArrayType ? "toArrayOf" : copier,
          to,
          value,
          HostSupport.typeOf(binder, span, element));
    }
    if (from instanceof ArrayType) {
      return converter.cast(span, converter.coerce(value, BuiltinType.OBJECT), to);
    }
    if (HostConversions.isOrdinal(twins, from, to)) {
      BoundExpression constant =
          TypeFacts.isNullable(to) ? value : HostSupport.present(binder, value);
      Type position = binder.resolver.nullable(BuiltinType.INT);
      return converter.cast(
          span, HostSupport.COMPARISONS.call(binder, span, "ordinal", position, constant), to);
    }
    if (twins.isConstantAt(from, to)) {
      return HostSupport.ENUMS.call(
          binder,
          span,
          "at",
          to,
          HostSupport.typeOf(binder, span, to),
          converter.cast(span, settled(value), BuiltinType.LONG));
    }
    if (HostConversions.isThrowable(from)) {
      return HostSupport.OBJECTS.call(binder, span, "wrap", to, value);
    }
    if (HostConversions.isThrowable(to)) {
      return converter.cast(
          span,
          HostSupport.OBJECTS.call(binder, span, "requireOriginal", BuiltinType.OBJECT, value),
          to);
    }
    if (TypeFacts.isNullable(from) && TypeFacts.mayBeNull(to)) {
      Variable present = Variable.temporary(TypeFacts.withoutNullable(from), span);
      return new BoundConditionalAccess(
          span, to, value, present, converter.cast(span, present.at(span), to));
    }
    if (twins.twinOf(from) != null) {
      return converter.cast(span, toTwin(value, to), to);
    }
    Type twin =
        twins.twinOf(to) == null && HostValues.isHostType(to) && HostValues.unboxed(to) == null
            ? from
            : twins.twinOf(to);
    return twin != null
        ? toJava(span, converter.cast(span, value, twin), to)
        : converter.cast(span, settled(value), to);
  }

  private BoundExpression toTwin(BoundExpression value, Type to) {
    Type own = Objects.requireNonNull(twins.twinOf(value.type()));
    Type twin =
        Objects.requireNonNullElse(
            HostConversions.twinFor(
                twins, binder.resolver.conversions, value.type(), TypeFacts.withoutNullable(to)),
            own);
    boolean keepsNull = TypeFacts.mayBeNull(to);
    return HostSupport.TWINS.call(
        binder,
        value.span(),
        twin.equals(own) ? "toDotNet" : "toMidnight",
        keepsNull ? binder.resolver.nullable(twin) : twin,
        keepsNull ? value : HostSupport.present(binder, value));
  }

  private BoundExpression toJava(Span span, BoundExpression twin, Type to) {
    return HostSupport.TWINS.call(binder, span, HostTwins.converterTo(to), to, twin);
  }

  /** Numbers convert by value; only a cast may drop a fraction. */
  private BoundExpression fromDynamic(
      Span span, BoundExpression value, Type to, boolean isImplicit) {
    Type plain = HostValues.scriptType(TypeFacts.withoutNullable(to));
    boolean isNumber =
        Numbers.isNumeric(plain) || HostTwins.familyOf(plain) == HostTwins.Family.NUMBER;
    if (isNumber && TypeFacts.mayBeNull(to) && !HostTwins.is(to, "java.math.BigDecimal")) {
      Variable present = Variable.temporary(value.type(), value.span());
      Type inner = Objects.requireNonNullElse(twins.twinOf(plain), plain);
      return new BoundConditionalAccess(
          span,
          to,
          value,
          present,
          converter.cast(span, fromDynamic(span, present.at(value.span()), inner, isImplicit), to));
    }
    BoundExpression given =
        TypeFacts.isValueType(to) && !TypeFacts.isNullable(to)
            ? HostSupport.present(binder, value)
            : value;
    HostSupport conversions = HostSupport.DYNAMIC_CONVERSIONS;
    if (!isNumber) {
      BoundExpression object =
          conversions.call(
              binder,
              span,
              "adapt",
              BuiltinType.OBJECT,
              given,
              HostSupport.typeOf(binder, span, plain));
      return HostValues.unboxed(to) == null
          ? converter.cast(span, object, to)
          : Bound.retype(converter.cast(span, object, binder.resolver.nullable(plain)), to);
    }
    if (Numbers.isReal(plain)) {
      return converter.cast(
          span, conversions.call(binder, span, "toDouble", BuiltinType.DOUBLE, given), to);
    }
    Type exact = binder.environment().typeOf(BigDecimal.class);
    BoundExpression number = conversions.call(binder, span, "toExact", exact, given);
    if (plain != BuiltinType.DECIMAL && !plain.equals(exact)) {
      number =
          conversions.call(
              binder,
              span,
              "toWhole",
              binder.environment().typeOf(BigInteger.class),
              number,
              Bound.truth(span, !isImplicit));
    }
    return converter.cast(span, converter.cast(span, number, plain), to);
  }
}
