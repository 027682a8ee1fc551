package org.cblang.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.WildcardType;

/** Puts type arguments in the place of type parameters. */
public final class Substitution {
  private Substitution() {}

  /**
   * Returns a type from a member's declaration, with the type arguments of {@code owner} put in.
   */
  public static Type asMemberOf(Type owner, Type declared) {
    return declared instanceof BuiltinType
            || !(owner instanceof ClassType named)
            || named.symbol().typeParameters().isEmpty()
        ? declared
        : apply(declared, named.symbol().typeParameters(), named.arguments());
  }

  /**
   * Replaces each variable by its argument, or by its erasure if it has none, as in a raw Java
   * type.
   */
  public static Type apply(
      Type type, List<? extends TypeVariable> variables, List<Type> arguments) {
    if (type instanceof TypeVariable variable) {
      int index = variables.indexOf(variable);
      return index < 0
          ? variable
          : index < arguments.size() ? arguments.get(index) : variable.erasure();
    }
    if (type instanceof ArrayType array) {
      Type element = upperBound(apply(array.element(), variables, arguments));
      return new ArrayType(
          array.element() instanceof TypeParameterInfo variable
              ? variable.inArray(element)
              : element,
          array.size());
    }
    if (type instanceof WildcardType wildcard) {
      Type bound = apply(wildcard.bound(), variables, arguments);
      return bound instanceof WildcardType ? bound : new WildcardType(bound, wildcard.upper());
    }
    if (type instanceof ClassType generic && !generic.arguments().isEmpty()) {
      return new ClassType(generic.symbol(), apply(generic.arguments(), variables, arguments));
    }
    return type;
  }

  public static List<Type> apply(
      List<Type> types, List<? extends TypeVariable> variables, List<Type> arguments) {
    List<Type> substituted = new ArrayList<>(types.size());
    for (Type type : types) {
      substituted.add(apply(type, variables, arguments));
    }
    return substituted;
  }

  /** Returns the type of a value that is read through a Java wildcard; any other type as it is. */
  public static Type upperBound(Type type) {
    if (type instanceof WildcardType wildcard) {
      return wildcard.upper() ? upperBound(wildcard.bound()) : BuiltinType.OBJECT;
    }
    return type;
  }

  /** Tells whether a type mentions any of the variables. */
  public static boolean mentions(Type type, Collection<? extends TypeVariable> variables) {
    if (type instanceof ClassType named) {
      for (Type argument : named.arguments()) {
        if (mentions(argument, variables)) {
          return true;
        }
      }
      return false;
    }
    if (type instanceof ArrayType array) {
      return mentions(array.element(), variables);
    }
    return type instanceof WildcardType wildcard
        ? mentions(wildcard.bound(), variables)
        : type instanceof TypeVariable && variables.contains(type);
  }
}
