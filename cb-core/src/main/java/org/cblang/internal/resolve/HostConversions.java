package org.cblang.internal.resolve;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundTypeOf;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The conversions that only a host's values have. They are tried when C#'s own have failed. */
public final class HostConversions {
  private final HostTwins twins;
  private final Conversions conversions;
  private final Subtyping subtyping;

  HostConversions(HostTwins twins, Conversions conversions, Subtyping subtyping) {
    this.twins = twins;
    this.conversions = conversions;
    this.subtyping = subtyping;
  }

  Conversion find(@Nullable BoundExpression value, Type from, Type to, boolean byCast) {
    if (to == BuiltinType.VOID || !twins.exist()) {
      return Conversion.NONE;
    }
    if (isImplicit(value, from, to)) {
      return Conversion.implicit(Conversion.Kind.HOST);
    }
    return byCast && isExplicit(from, to)
        ? Conversion.explicit(Conversion.Kind.HOST)
        : Conversion.NONE;
  }

  private boolean isImplicit(@Nullable BoundExpression value, Type from, Type to) {
    Type source = TypeFacts.withoutNullable(from);
    Type target = TypeFacts.withoutNullable(to);
    if (DynamicType.is(from) || DynamicType.is(to)) {
      return from != BuiltinType.VOID && !IntrinsicClass.isTypeless(from);
    }
    if (HostValues.unboxed(from) != null) {
      return conversions.isImplicit(HostValues.scriptType(from), to);
    }
    if (HostValues.unboxed(to) != null) {
      return source != from && conversions.isImplicit(source, to);
    }
    if (value != null && Numbers.isJavaNarrow(narrowType(value))) {
      if (target == BuiltinType.INT16
          || (target == BuiltinType.INT8 && narrowType(value) == BuiltinType.BYTE)) {
        return true;
      }
    }
    if (value instanceof BoundTypeOf named && HostTwins.is(to, "java.lang.Class")) {
      Type type = classOf(twins, named.operand());
      return type != null
          && subtyping.isSubtype(new ClassType(((ClassType) to).symbol(), List.of(type)), to);
    }
    if (copiesElements(value, from, to)) {
      return true;
    }
    if (from instanceof ArrayType) {
      return HostTwins.is(to, "java.io.Serializable") || HostTwins.is(to, "java.lang.Cloneable");
    }
    if (isThrowable(from)) {
      return TypeFacts.is(to, WellKnownType.EXCEPTION);
    }
    Type wanted = twins.twinOf(to);
    if (wanted == null && HostValues.isHostType(to)) {
      // Such as ChronoLocalDate, which is what the methods of LocalDate take.
      return TypeFacts.isValueType(source)
          && !twins.inJava(source).equals(source)
          && subtyping.isSubtype(twins.inJava(source), to);
    }
    return wanted != null
        ? TypeFacts.isValueType(source) && conversions.isImplicit(source, wanted)
        : TypeFacts.isValueType(target) && twinFor(twins, conversions, from, target) != null;
  }

  /**
   * Tells whether a sequence converts by a copy in which each element has become its twin. What
   * could be changed afterwards must be fresh from a call, or go to one of the host's types.
   */
  private boolean copiesElements(@Nullable BoundExpression value, Type from, Type to) {
    Type given = subtyping.sequenceElement(from);
    Type wanted = given == null ? null : subtyping.sequenceElement(to);
    if (given == null || wanted == null) {
      return false;
    }
    if (HostTwins.areTwins(wanted, TypeFacts.withoutNullable(given))) {
      return TypeFacts.is(to, WellKnownType.GENERIC_ENUMERABLE)
          || TypeFacts.is(to, WellKnownType.GENERIC_COLLECTION)
          || TypeFacts.is(to, WellKnownType.GENERIC_LIST)
          || (to instanceof ArrayType && from instanceof ArrayType)
          || (Types.javaClass(to) == Set.class && isA(from, Set.class));
    }
    if (Types.javaClass(to) == Map.class && isA(from, Map.class)) {
      return areTwinPairs(wanted, given);
    }
    boolean isFresh =
        value instanceof BoundCall
            && (to instanceof ArrayType
                ? from instanceof ArrayType
                : TypeFacts.is(from, WellKnownType.LIST) && TypeFacts.is(to, WellKnownType.LIST));
    return HostTwins.areTwins(given, TypeFacts.withoutNullable(wanted))
        && (isFresh || TypeFacts.is(to, WellKnownType.GENERIC_ENUMERABLE));
  }

  private static boolean isA(Type type, Class<?> collection) {
    Class<?> javaClass = Types.javaClass(type);
    return javaClass != null && collection.isAssignableFrom(javaClass);
  }

  /** Tells whether two kinds of map entry differ, and only in that the first has Java's twins. */
  private static boolean areTwinPairs(Type inJava, Type inDotNet) {
    if (!(inJava instanceof ClassType wanted && inDotNet instanceof ClassType given)
        || !wanted.symbol().equals(given.symbol())) {
      return false;
    }
    boolean hasTwin = false;
    for (int i = 0; i < wanted.arguments().size(); i++) {
      Type part = given.arguments().get(i);
      if (HostTwins.areTwins(wanted.arguments().get(i), TypeFacts.withoutNullable(part))) {
        hasTwin = true;
      } else if (!wanted.arguments().get(i).equals(part)) {
        return false;
      }
    }
    return hasTwin;
  }

  private boolean isExplicit(Type from, Type to) {
    if (isThrowable(to)) {
      return TypeFacts.is(from, WellKnownType.EXCEPTION);
    }
    if (isOrdinal(twins, from, to) || twins.isConstantAt(from, to)) {
      return true;
    }
    Type source = Objects.requireNonNullElse(twins.twinOf(from), TypeFacts.withoutNullable(from));
    Type target = Objects.requireNonNullElse(twins.twinOf(to), TypeFacts.withoutNullable(to));
    return (twins.twinOf(from) != null || twins.twinOf(to) != null)
        && TypeFacts.isValueType(source)
        && TypeFacts.isValueType(target)
        && conversions.classify(source, target).exists();
  }

  /**
   * Returns the twin through which a host's type converts implicitly to a value type; null if none.
   */
  public static @Nullable Type twinFor(
      HostTwins twins, Conversions conversions, Type from, Type to) {
    for (Type twin : twins.twinsOf(from)) {
      if (conversions.isImplicit(twin, to)) {
        return twin;
      }
    }
    return null;
  }

  private static Type narrowType(BoundExpression value) {
    Type original = HostValues.original(value).type();
    return Objects.requireNonNullElse(HostValues.unboxed(original), original);
  }

  public static boolean isThrowable(Type type) {
    Class<?> javaClass = HostValues.isHostType(type) ? Types.javaClass(type) : null;
    return javaClass != null && Throwable.class.isAssignableFrom(javaClass);
  }

  /**
   * Returns the {@code T} of the {@code Class<T>} that {@code typeof} gives a host. It is null for
   * a type parameter, which could stand for a class that the script may not name, and for the
   * library's own classes.
   */
  public static @Nullable Type classOf(HostTwins twins, Type named) {
    Type type = twins.inJava(TypeFacts.withoutNullable(named));
    if (type instanceof ArrayType array) {
      return array.element().equals(classOf(twins, array.element())) ? type : null;
    }
    Class<?> javaClass = Types.javaClass(type);
    boolean isJavas =
        javaClass != null
            && javaClass != Object.class
            && (HostValues.isHostType(type) || javaClass.getName().startsWith("java."));
    return isJavas
            || Primitives.isPrimitive(type)
            || type == BuiltinType.STRING
            || type == BuiltinType.OBJECT
            || (ProgramClass.of(type) != null && !TypeFacts.is(type, TypeKind.DELEGATE))
        ? type
        : null;
  }

  /** Tells whether a cast asks for the position of a host's enum constant. */
  public static boolean isOrdinal(HostTwins twins, Type from, Type to) {
    return TypeFacts.isHostEnum(from)
        && twins.twinOf(from) == null
        && Numbers.isNumeric(TypeFacts.withoutNullable(to));
  }
}
