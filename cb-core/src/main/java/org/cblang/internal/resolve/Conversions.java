package org.cblang.internal.resolve;

import java.math.BigInteger;
import java.util.List;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.bound.Conversion.Kind;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Which conversion leads from an expression or a type to a type (standard, chapter 10). */
public final class Conversions {
  /** Which of C#'s conversions count, where a dialect lacks some. */
  enum Reach {
    DIALECT,
    JAVA_ARGUMENT,
    C_SHARP
  }

  private final Language language;
  private final Subtyping subtyping;
  private final MemberLookup lookup;
  private final Reach reach;
  private final HostTwins twins;

  Conversions(
      Language language, Subtyping subtyping, MemberLookup lookup, HostTwins twins, Reach reach) {
    this.twins = twins;
    this.language = language;
    this.subtyping = subtyping;
    this.lookup = lookup;
    this.reach = reach;
  }

  public boolean isImplicit(Type from, Type to) {
    return implicit(null, from, to).isImplicit();
  }

  public boolean isImplicit(BoundExpression value, Type to) {
    return implicit(value, to).isImplicit();
  }

  /** Returns the implicit conversion of an expression, or {@link Conversion#NONE}. */
  public Conversion implicit(BoundExpression value, Type to) {
    return implicit(value, value.type(), to);
  }

  /** Returns the conversion that a cast of a value of the type makes. */
  public Conversion classify(Type from, Type to) {
    return classify(null, from, to);
  }

  /** Returns the conversion that a cast of the expression makes. */
  public Conversion classify(BoundExpression value, Type to) {
    return classify(value, value.type(), to);
  }

  /** Returns the conversion that the language itself has, implicit or not. */
  public Conversion standard(BoundExpression value, Type to) {
    Conversion implicit = standardImplicit(value, value.type(), to);
    return implicit.exists() ? implicit : standardExplicit(value.type(), to);
  }

  /** Tells whether a reference of one type can turn out to have the other. */
  public boolean mayBe(Type from, Type to) {
    if (!TypeFacts.isReferenceType(from) || !TypeFacts.isReferenceType(to)) {
      return false;
    }
    return standardImplicit(null, from, to).exists()
        || standardImplicit(null, to, from).exists()
        || standardExplicit(from, to).exists();
  }

  private Conversion implicit(@Nullable BoundExpression value, Type from, Type to) {
    Conversion standard = standardImplicit(value, from, to);
    if (standard.exists()) {
      return standard;
    }
    Conversion declared = userDefined(value, from, to, false);
    return declared.exists() ? declared : ofHost(value, from, to, false);
  }

  private Conversion ofHost(@Nullable BoundExpression value, Type from, Type to, boolean byCast) {
    boolean involvesHost =
        HostValues.isOrHoldsHostType(from)
            || HostValues.isOrHoldsHostType(to)
            || (value != null && HostValues.isHostValue(value));
    return involvesHost
        ? new HostConversions(twins, this, subtyping).find(value, from, to, byCast)
        : Conversion.NONE;
  }

  private Conversion userDefined(
      @Nullable BoundExpression value, Type from, Type to, boolean byCast) {
    return new UserConversions(lookup, new Standard()).find(value, from, to, byCast);
  }

  private Conversion classify(@Nullable BoundExpression value, Type from, Type to) {
    Conversion standard = standardImplicit(value, from, to);
    if (standard.exists()) {
      return standard;
    }
    standard = DynamicType.is(from) ? Conversion.NONE : standardExplicit(from, to);
    Conversion declared =
        standard.exists() && standard.kind() != Kind.NULLABLE
            ? Conversion.NONE
            : userDefined(value, from, to, true);
    if (!declared.exists()) {
      return standard.exists() ? standard : ofHost(value, from, to, true);
    }
    return new Conversion(
        declared.kind(), userDefined(value, from, to, false).exists(), declared.operator());
  }

  private Conversion standardImplicit(@Nullable BoundExpression value, Type from, Type to) {
    if (value instanceof BoundUnconverted waiting) {
      if (to == BuiltinType.ERROR || waiting.expression().convertsTo(to)) {
        return Conversion.implicit(Kind.TARGET_TYPED);
      }
      if (IntrinsicClass.isTypeless(from)) {
        return Conversion.NONE;
      }
    }
    if (from.equals(to) || from == BuiltinType.ERROR || to == BuiltinType.ERROR) {
      return Conversion.IDENTITY;
    }
    Kind kind = implicitKind(value, from, to);
    return kind == Kind.NONE ? Conversion.NONE : Conversion.implicit(kind);
  }

  private Kind implicitKind(@Nullable BoundExpression value, Type from, Type to) {
    if (from == BuiltinType.VOID || to == BuiltinType.VOID) {
      return Kind.NONE;
    }
    if (from == BuiltinType.NULL) {
      return holdsNull(to) ? Kind.NULL_LITERAL : Kind.NONE;
    }
    if (DynamicType.is(to)) {
      return implicitKind(value, from, BuiltinType.OBJECT);
    }
    if (Numbers.isNumeric(to)) {
      Type target = HostValues.scriptType(to);
      return from == target || Numbers.widens(from, target) || isConstantInRange(value, to)
          ? Kind.NUMERIC
          : Kind.NONE;
    }
    Type underlying = TypeFacts.nullableUnderlying(to);
    if (underlying != null) {
      Type source = TypeFacts.withoutNullable(from);
      return source.equals(underlying) || implicitKind(value, source, underlying) != Kind.NONE
          ? Kind.NULLABLE
          : Kind.NONE;
    }
    if (TypeFacts.isValueType(to)) {
      if (TypeFacts.is(to, TypeKind.ENUM)) {
        return isZero(value) ? Kind.ENUM : Kind.NONE;
      }
      return convertsElementwise(from, to, false)
          ? Kind.TUPLE
          : from instanceof TypeVariable && subtyping.isSubtype(from, to) ? Kind.BOXING : Kind.NONE;
    }
    if (from instanceof BuiltinType && HostValues.unboxed(to) != null) {
      Type target = HostValues.scriptType(to);
      return from == target || Numbers.widens(from, target) ? Kind.TO_HOST_BOX : Kind.NONE;
    }
    if (from instanceof TypeVariable || TypeFacts.isValueType(from)) {
      return has(Rule.NO_BOXING) || !subtyping.isSubtype(TypeFacts.withoutNullable(from), to)
          ? Kind.NONE
          : Kind.BOXING;
    }
    if (from instanceof ArrayType source && to instanceof ArrayType target) {
      return arrayKind(source, target);
    }
    if (to == BuiltinType.OBJECT
        && !(from instanceof ClassType)
        && has(Rule.ONLY_INSTANCES_ARE_OBJECTS)) {
      return Kind.NONE;
    }
    return subtyping.isSubtype(from, to) ? Kind.UPCAST : Kind.NONE;
  }

  private Kind arrayKind(ArrayType from, ArrayType to) {
    if (to.size() > 0) {
      return from.size() == to.size() && isImplicit(from.element(), to.element())
          ? Kind.SIZED_ARRAY
          : Kind.NONE;
    }
    if (from.element().equals(to.element()) || HostValues.areSameArray(from, to)) {
      return Kind.IDENTITY;
    }
    boolean covariant =
        hasCovariance() || (reach == Reach.JAVA_ARGUMENT && to.element() == BuiltinType.OBJECT);
    return covariant && subtyping.isSubtype(from, to) ? Kind.UPCAST : Kind.NONE;
  }

  private Conversion standardExplicit(Type from, Type to) {
    Kind kind = explicitKind(from, to);
    return kind == Kind.NONE ? Conversion.NONE : Conversion.explicit(kind);
  }

  private Kind explicitKind(Type from, Type to) {
    if (from == BuiltinType.VOID || from == BuiltinType.NULL || IntrinsicClass.isTypeless(from)) {
      return Kind.NONE;
    }
    if (isNumberOrEnum(from) && isNumberOrEnum(to)) {
      return from instanceof BuiltinType && to instanceof BuiltinType ? Kind.NUMERIC : Kind.ENUM;
    }
    Type source = TypeFacts.withoutNullable(from);
    Type target = TypeFacts.withoutNullable(to);
    if (TypeFacts.isValueType(source)
        && TypeFacts.isValueType(target)
        && (TypeFacts.isNullable(from) || TypeFacts.isNullable(to))) {
      return source.equals(target)
              || implicitKind(null, source, target) != Kind.NONE
              || explicitKind(source, target) != Kind.NONE
          ? Kind.NULLABLE
          : Kind.NONE;
    }
    if (convertsElementwise(from, to, true)) {
      return Kind.TUPLE;
    }
    if (from instanceof TypeVariable && TypeFacts.is(to, TypeKind.INTERFACE)) {
      return Kind.UNBOXING;
    }
    if (target instanceof TypeVariable || TypeFacts.isValueType(target)) {
      boolean mayHold =
          subtyping.isSubtype(target, from)
              || (target instanceof TypeVariable && TypeFacts.is(from, TypeKind.INTERFACE));
      return mayHold && !has(Rule.NO_BOXING) ? Kind.UNBOXING : Kind.NONE;
    }
    if (from instanceof TypeVariable || TypeFacts.isValueType(from)) {
      return Kind.NONE;
    }
    boolean lacksRelation =
        (from instanceof ArrayType && to instanceof ArrayType && !hasCovariance())
            || (from == BuiltinType.OBJECT
                && !(to instanceof ClassType)
                && has(Rule.ONLY_INSTANCES_ARE_OBJECTS));
    return !lacksRelation && subtyping.mayDowncast(from, to) ? Kind.DOWNCAST : Kind.NONE;
  }

  private boolean convertsElementwise(Type from, Type to, boolean byCast) {
    if (!Tuples.isTuple(from) || !Tuples.isTuple(to)) {
      return false;
    }
    List<Type> sources = Tuples.elements(from);
    List<Type> targets = Tuples.elements(to);
    boolean fits = sources.size() == targets.size();
    for (int i = 0; fits && i < sources.size(); i++) {
      fits =
          byCast
              ? classify(sources.get(i), targets.get(i)).exists()
              : isImplicit(sources.get(i), targets.get(i));
    }
    return fits;
  }

  private boolean has(Rule restriction) {
    return reach == Reach.DIALECT && language.has(restriction);
  }

  private boolean hasCovariance() {
    return reach == Reach.C_SHARP || language.has(Feature.MULTIDIMENSIONAL_ARRAYS);
  }

  private boolean holdsNull(Type type) {
    boolean alwaysHasValue =
        language.has(Rule.DEFAULT_VALUES)
            && !(type instanceof ClassType)
            && type != BuiltinType.OBJECT;
    return !alwaysHasValue && (TypeFacts.isReferenceType(type) || TypeFacts.isNullable(type));
  }

  private static boolean isNumberOrEnum(Type type) {
    return Numbers.isNumeric(type) || TypeFacts.is(type, TypeKind.ENUM);
  }

  /** The implicit constant expression conversions (standard, 10.2.11). */
  private static boolean isConstantInRange(@Nullable BoundExpression value, Type to) {
    if (!(value instanceof BoundConstant constant)
        || !Numbers.isIntegral(to)
        || to == BuiltinType.CHAR) {
      return false;
    }
    boolean narrows =
        constant.type() == BuiltinType.INT
            || (constant.type() == BuiltinType.LONG && to == BuiltinType.UINT64);
    return narrows
        && constant.value() instanceof Number number
        && Numbers.fits(BigInteger.valueOf(number.longValue()), to);
  }

  private static boolean isZero(@Nullable BoundExpression value) {
    return value instanceof BoundConstant constant
        && Numbers.isNumeric(constant.type())
        && constant.value() instanceof Number number
        && number.doubleValue() == 0;
  }

  private final class Standard implements UserConversions.Encompassing {
    @Override
    public boolean isEncompassed(@Nullable BoundExpression value, Type from, Type to) {
      Kind kind = standardImplicit(value, from, to).kind();
      return kind != Kind.NONE && kind != Kind.ENUM;
    }
  }
}
