package org.cblang.internal.model;

import java.util.Objects;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** The standard's kinds of type (chapter 8). {@link Type#isReference} speaks of the JVM instead. */
public final class TypeFacts {
  private TypeFacts() {}

  public static boolean is(Type type, WellKnownType known) {
    return type instanceof ClassType named && ((ClassInfo) named.symbol()).wellKnown() == known;
  }

  public static boolean is(Type type, TypeKind kind) {
    return type instanceof ClassType named && ((ClassInfo) named.symbol()).kind() == kind;
  }

  /** Returns the {@code T} of a {@code T?}; null for any other type. */
  public static @Nullable Type nullableUnderlying(Type type) {
    return is(type, WellKnownType.NULLABLE) && !((ClassType) type).arguments().isEmpty()
        ? ((ClassType) type).arguments().get(0)
        : null;
  }

  public static boolean isNullable(Type type) {
    return nullableUnderlying(type) != null;
  }

  public static Type withoutNullable(Type type) {
    return Objects.requireNonNullElse(nullableUnderlying(type), type);
  }

  /** Returns an enum's integral type; null for any other type. */
  public static @Nullable BuiltinType enumUnderlying(Type type) {
    return type instanceof ClassType named ? ((ClassInfo) named.symbol()).underlyingType() : null;
  }

  public static boolean isHostEnum(Type type) {
    ClassInfo info = ClassInfo.of(type);
    Class<?> javaClass = info != null && info.isHost() ? info.javaClass() : null;
    return javaClass != null && javaClass.isEnum();
  }

  /** Nullable value types count, and a type parameter only if its constraints say so. */
  public static boolean isValueType(Type type) {
    if (type instanceof BuiltinType) {
      return type == BuiltinType.BOOL || Numbers.isNumeric(type);
    }
    return type instanceof TypeParameterInfo parameter
        ? parameter.requires(TypeParameterInfo.Requirement.VALUE_TYPE)
        : is(type, TypeKind.STRUCT) || is(type, TypeKind.ENUM);
  }

  /** The type of {@code null} counts, and a type parameter only if its constraints say so. */
  public static boolean isReferenceType(Type type) {
    if (type instanceof TypeParameterInfo parameter) {
      return parameter.isJava()
          || parameter.requires(TypeParameterInfo.Requirement.REFERENCE_TYPE)
          || hasClassBound(parameter);
    }
    return type.isReference() && !isValueType(type);
  }

  private static boolean hasClassBound(TypeParameterInfo parameter) {
    for (Type bound : parameter.bounds()) {
      if (bound instanceof TypeParameterInfo other
          ? hasClassBound(other)
          : isReferenceType(bound)
              && bound != BuiltinType.OBJECT
              && !is(bound, TypeKind.INTERFACE)
              && !is(bound, WellKnownType.ENUM)
              && !is(bound, WellKnownType.VALUE_TYPE)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells whether some value of the type may be null, as that of an unconstrained {@code T} may.
   */
  public static boolean mayBeNull(Type type) {
    return !isValueType(type) || isNullable(type);
  }

  /** Tells whether a type has an error in it, which has been reported. */
  public static boolean hasError(Type type) {
    if (type instanceof ClassType named) {
      for (int i = 0; i < named.arguments().size(); i++) {
        if (hasError(named.arguments().get(i))) {
          return true;
        }
      }
    }
    return type instanceof ArrayType array ? hasError(array.element()) : type == BuiltinType.ERROR;
  }

  /** Tells whether an error in its declaration hides what a type inherits or is constrained to. */
  public static boolean isDamaged(Type type) {
    ProgramClass declared = ProgramClass.of(type);
    return declared != null
        ? declared.has(ProgramClass.Trait.DAMAGED)
        : type instanceof TypeParameterInfo parameter && parameter.isDamaged();
  }

  /**
   * Counts the names in a type as it is written out, but no further than {@code most}, which is
   * also the answer for one that nests more than {@code depth} deep.
   */
  public static int size(Type type, int most, int depth) {
    int size = depth < 0 ? most : 1;
    if (type instanceof ClassType named) {
      for (int i = 0; size < most && i < named.arguments().size(); i++) {
        size += size(named.arguments().get(i), most - size, depth - 1);
      }
    }
    return type instanceof ArrayType array && size < most
        ? size + size(array.element(), most - size, depth - 1)
        : size;
  }

  /** Tells whether a type involves a type parameter (standard, 8.4.3). */
  public static boolean isOpen(Type type) {
    if (type instanceof ClassType named) {
      for (Type argument : named.arguments()) {
        if (isOpen(argument)) {
          return true;
        }
      }
    }
    return type instanceof ArrayType array ? isOpen(array.element()) : type instanceof TypeVariable;
  }
}
