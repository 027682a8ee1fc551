package org.cblang.internal.resolve;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.WildcardType;

/**
 * Tells where a host is handed a value as a mere {@code Object}, alone or inside a collection. It
 * cannot name the library's classes, so it must get the JDK's there.
 */
public final class UntypedValues {
  private UntypedValues() {}

  /**
   * Tells whether a host's type takes any object, and takes a copy of a collection as well as the
   * original.
   */
  public static boolean isUntyped(Type written) {
    Type type = Substitution.upperBound(written);
    if (type == BuiltinType.OBJECT || DynamicType.is(type)) {
      return true;
    }
    if (type instanceof ArrayType array) {
      return array.element() == BuiltinType.OBJECT;
    }
    Class<?> javaClass = Types.javaClass(type);
    if (javaClass != List.class
        && javaClass != Map.class
        && javaClass != Set.class
        && !isMereSequence(type)) {
      return false;
    }
    boolean hasUntyped = ((ClassType) type).arguments().isEmpty();
    for (Type argument : ((ClassType) type).arguments()) {
      hasUntyped |= isUntyped(argument);
    }
    return hasUntyped && !namesLibraryValue(type);
  }

  /**
   * Tells whether a script has made a type argument of what would be converted, as in a host's
   * {@code Cell<decimal>}.
   */
  public static boolean namesLibraryValue(Type type) {
    for (Type argument :
        type instanceof ClassType generic ? generic.arguments() : List.<Type>of()) {
      if (!isUntyped(argument) && mayHoldLibraryValue(argument)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells whether a value of a type may be, or be a collection of, one that Java has another class
   * for.
   */
  public static boolean mayHoldLibraryValue(Type written) {
    Type type =
        TypeFacts.withoutNullable(
            written instanceof WildcardType wildcard ? wildcard.bound() : written);
    if (type instanceof BuiltinType) {
      return type == BuiltinType.OBJECT
          || type == BuiltinType.DECIMAL
          || (Numbers.isUnsigned(type) && type != BuiltinType.CHAR);
    }
    if (type instanceof ArrayType array) {
      return !Numbers.isIntegral(array.element()) && mayHoldLibraryValue(array.element());
    }
    if (!(type instanceof ClassType named) || DynamicType.is(type)) {
      return true;
    }
    if (HostValues.isHostType(type) || ProgramClass.of(type) != null) {
      return false;
    }
    boolean mayHold = named.arguments().isEmpty();
    for (Type argument : named.arguments()) {
      mayHold |= mayHoldLibraryValue(argument);
    }
    return mayHold;
  }

  /** Returns the name of the run-time method that converts for a type that {@link #isUntyped}. */
  public static String converterTo(Type type) {
    return isMereSequence(Substitution.upperBound(type)) ? "ofSequence" : "of";
  }

  private static boolean isMereSequence(Type type) {
    return Types.javaClass(type) == Iterable.class || Types.javaClass(type) == Collection.class;
  }
}
