package org.cblang.internal.resolve;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundConversion;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.Conversion;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.types.MemberNames;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** How a host's boxes, bytes and shorts meet a script's values. */
public final class HostValues {
  /** A fault quotes no more of the source than this. */
  private static final int MAX_NAME_LENGTH = 80;

  private HostValues() {}

  /** Tells whether an expression is of a host's class or {@code dynamic}, or was just unboxed. */
  public static boolean isHostValue(BoundExpression value) {
    return isHostType(value.type()) || original(value) != value;
  }

  static boolean isOrHoldsHostType(Type type) {
    if (type instanceof ClassType generic) {
      for (int i = 0; i < generic.arguments().size(); i++) {
        if (isHostType(Substitution.upperBound(generic.arguments().get(i)))) {
          return true;
        }
      }
    }
    return isHostType(type instanceof ArrayType array ? array.element() : type);
  }

  public static boolean isHostType(Type type) {
    ClassInfo info = ClassInfo.of(type);
    return info != null && (info.isHost() || DynamicType.is(type));
  }

  /** Returns the box, byte or short that a primitive was just made of; any other value as it is. */
  public static BoundExpression original(BoundExpression value) {
    BoundExpression rest = value;
    if (rest instanceof BoundConversion widening
        && rest.type() == BuiltinType.INT
        && widening.conversion() == Conversion.Kind.NUMERIC
        && Numbers.isJavaNarrow(widening.operand().type())) {
      rest = widening.operand();
    }
    return rest instanceof BoundConversion unboxing
            && unboxing.conversion() == Conversion.Kind.FROM_HOST_BOX
        ? unboxing.operand()
        : rest;
  }

  /** Tells whether a primitive was just taken from a box, so that it may still count as null. */
  public static boolean isBoxed(BoundExpression value) {
    return value instanceof BoundConversion
        && value.type() instanceof BuiltinType
        && unboxed(original(value).type()) != null;
  }

  public static Type boxOf(Environment environment, Type primitive) {
    return environment.typeOf(Primitives.boxClass(primitive));
  }

  /** Returns the type of a copy of a value, which is a box if it may be null. */
  public static Type typeOfCopy(Environment environment, BoundExpression value) {
    return isBoxed(value) ? boxOf(environment, value.type()) : value.type();
  }

  /**
   * Returns the type that a script's function has for a method's parameter, or for -1 its result.
   * What is a box to the host stays one, so that a null can come in and go out.
   */
  public static Type inSignature(Environment environment, MethodInfo method, int index, Type seen) {
    return Primitives.isPrimitive(seen) && isReference(method, index)
        ? boxOf(environment, seen)
        : unboxed(seen) != null ? seen : scriptType(seen);
  }

  /** Tells whether a parameter of a host's method, or for -1 its result, is a reference to Java. */
  public static boolean isReference(MethodInfo method, int index) {
    MethodSymbol inJava =
        method.isHost() ? Objects.requireNonNull(method.linkage()).symbol() : null;
    return inJava != null
        && (index < 0 ? inJava.erasedResultType() : inJava.erasedParameterTypes().get(index))
            .isReference();
  }

  /** Tells whether one type argument is a box, and the other its primitive, nullable or not. */
  public static boolean areOneArgument(Type one, Type other) {
    if (unboxed(one) != null || unboxed(other) != null) {
      return Objects.requireNonNullElse(unboxed(one), TypeFacts.withoutNullable(one))
          .equals(Objects.requireNonNullElse(unboxed(other), TypeFacts.withoutNullable(other)));
    }
    if (DynamicType.is(one) || DynamicType.is(other)) {
      return one == BuiltinType.OBJECT || other == BuiltinType.OBJECT;
    }
    if (!(one instanceof ClassType first && other instanceof ClassType second)
        || !first.symbol().equals(second.symbol())
        || first.arguments().size() != second.arguments().size()) {
      return false;
    }
    for (int i = 0; i < first.arguments().size(); i++) {
      Type argument = first.arguments().get(i);
      if (!argument.equals(second.arguments().get(i))
          && !areOneArgument(argument, second.arguments().get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns how a fault names a value that is null. */
  public static String nameOf(BoundExpression value) {
    String text = value.span().text().strip();
    return text.length() <= MAX_NAME_LENGTH
        ? text
        : "..." + text.substring(text.length() - MAX_NAME_LENGTH);
  }

  /** Returns what a host's stream or iterator yields; null for any other type. */
  static @Nullable Type streamElement(List<ClassType> supertypes) {
    for (ClassType supertype : supertypes) {
      String name = supertype.symbol().fullName();
      if (name.equals("java.util.Iterator") || name.equals("java.util.stream.BaseStream")) {
        return supertype.arguments().isEmpty() ? BuiltinType.OBJECT : supertype.arguments().get(0);
      }
    }
    return null;
  }

  /**
   * Returns the primitive type inside a host's {@code Integer} or the like; null for other types.
   */
  public static @Nullable BuiltinType unboxed(Type type) {
    ClassInfo info = ClassInfo.of(type);
    return info != null && info.isHost() ? Primitives.ofBox(info.javaClass()) : null;
  }

  /** Returns the type with which scripts compute on a value of this one. */
  public static Type scriptType(Type type) {
    Type unboxed = Objects.requireNonNullElse(unboxed(type), type);
    return Numbers.isJavaNarrow(unboxed) ? BuiltinType.INT : unboxed;
  }

  /**
   * Tells whether a host's class, such as {@code Number}, is a supertype of a string or a
   * primitive's box.
   */
  static boolean holds(Type holder, Type builtin) {
    ClassInfo info = ClassInfo.of(holder);
    Class<?> javaClass = info != null && info.isHost() ? info.javaClass() : null;
    if (javaClass == null) {
      return false;
    }
    return builtin == BuiltinType.STRING
        ? javaClass.isAssignableFrom(String.class)
        : Primitives.isPrimitive(builtin)
            && javaClass.isAssignableFrom(Primitives.boxClass(builtin));
  }

  /** Tells whether one array type is a host's and the other a script's with the same bits. */
  static boolean areSameArray(Type one, Type other) {
    return one instanceof ArrayType a
        && other instanceof ArrayType b
        && (isTwin(a.element(), b.element())
            || isTwin(b.element(), a.element())
            || areSameArray(a.element(), b.element()));
  }

  private static boolean isTwin(Type inJava, Type inScript) {
    return (inJava == BuiltinType.BYTE && inScript == BuiltinType.UINT8)
        || (inJava == BuiltinType.SHORT && inScript == BuiltinType.INT16);
  }

  /** Tells whether a type is a host's enum that has no constant which scripts may not name. */
  public static boolean isWholeEnum(Environment environment, Type type) {
    if (!TypeFacts.isHostEnum(type)) {
      return false;
    }
    for (Field field : Objects.requireNonNull(Types.javaClass(type)).getFields()) {
      if (field.isEnumConstant() && environment.members(type, field.getName()).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the properties that the components of a host's record are; null for any other type. */
  public static @Nullable List<String> components(Type type) {
    Class<?> javaClass = isHostType(type) ? Types.javaClass(type) : null;
    if (javaClass == null || !javaClass.isRecord()) {
      return null;
    }
    List<String> names = new ArrayList<>();
    for (java.lang.reflect.RecordComponent component : javaClass.getRecordComponents()) {
      names.add(MemberNames.capitalize(component.getName()));
    }
    return names;
  }
}
