package org.cblang.internal.types;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.WildcardType;
import org.jspecify.annotations.Nullable;

/** Subtyping and the substitution of type arguments. */
public final class Types {
  private Types() {}

  /**
   * Tells whether a value of one type already is a value of the other when the program runs, where
   * type arguments and array sizes are gone. This is the IR's notion of "fits".
   */
  public static boolean isErasedSubtype(Type from, Type to) {
    if (from == to) {
      return true;
    }
    if (!from.isReference() || !to.isReference()) {
      return false;
    }
    if (from == BuiltinType.NULL || to == BuiltinType.OBJECT) {
      return true;
    }
    if (to instanceof ArrayType target) {
      return from instanceof ArrayType source
          && isErasedSubtype(source.element(), target.element());
    }
    if (!(to instanceof ClassType target)) {
      return false;
    }
    Class<?> javaClass = target.symbol().javaClass();
    if (from instanceof ClassType source) {
      return javaClass == null
          ? asSupertype(source, target.symbol()) != null
          : isJavaSubtype(source, javaClass);
    }
    return from == BuiltinType.STRING
        && javaClass != null
        && javaClass.isAssignableFrom(String.class);
  }

  /** A library class has .NET's supertypes, which are not those that the JVM sees. */
  private static boolean isJavaSubtype(ClassType type, Class<?> target) {
    Class<?> own = type.symbol().javaClass();
    if (own != null) {
      return target.isAssignableFrom(own);
    }
    for (ClassType supertype : withSupertypes(type)) {
      Class<?> inherited = supertype.symbol().javaClass();
      if (inherited != null && target.isAssignableFrom(inherited)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns {@code ancestor} with the type arguments that {@code type} gives it; null if it is
   * none.
   */
  public static @Nullable ClassType asSupertype(ClassType type, ClassSymbol ancestor) {
    if (ancestor.isInterface()) {
      for (ClassType supertype : withSupertypes(type)) {
        if (supertype.symbol().equals(ancestor)) {
          return supertype;
        }
      }
      return null;
    }
    ClassType current = type;
    while (current != null && !current.symbol().equals(ancestor)) {
      current = superclass(current);
    }
    return current;
  }

  /** Returns the type and each of its ancestors once, nearest first. */
  public static List<ClassType> withSupertypes(ClassType type) {
    List<ClassType> found = new ArrayList<>();
    Set<ClassSymbol> seen = new HashSet<>();
    found.add(type);
    for (int i = 0; i < found.size(); i++) {
      ClassType current = found.get(i);
      ClassType parent = superclass(current);
      if (parent != null && seen.add(parent.symbol())) {
        found.add(parent);
      }
      for (ClassType implemented : current.symbol().interfaces()) {
        if (seen.add(implemented.symbol())) {
          found.add((ClassType) asMemberOf(current, implemented));
        }
      }
    }
    return found;
  }

  public static @Nullable ClassType superclass(ClassType type) {
    ClassType parent = type.symbol().superclass();
    return parent == null ? null : (ClassType) asMemberOf(type, parent);
  }

  /**
   * Returns a type from a member's declaration, with the type arguments of {@code owner} put in.
   */
  public static Type asMemberOf(ClassType owner, Type declared) {
    List<TypeVariable> parameters = owner.symbol().typeParameters();
    return parameters.isEmpty() ? declared : substitute(declared, parameters, owner.arguments());
  }

  /** Replaces each variable by its argument, or by its erasure if there are no arguments. */
  public static Type substitute(Type type, List<TypeVariable> variables, List<Type> arguments) {
    if (type instanceof TypeVariable variable) {
      int index = variables.indexOf(variable);
      return index < 0 ? variable : arguments.isEmpty() ? variable.erasure() : arguments.get(index);
    }
    if (type instanceof ArrayType array) {
      return new ArrayType(
          upperBound(substitute(array.element(), variables, arguments)), array.size());
    }
    if (type instanceof WildcardType wildcard) {
      Type bound = substitute(wildcard.bound(), variables, arguments);
      return bound instanceof WildcardType ? bound : new WildcardType(bound, wildcard.upper());
    }
    if (type instanceof ClassType generic && !generic.arguments().isEmpty()) {
      List<Type> substituted = new ArrayList<>();
      for (Type argument : generic.arguments()) {
        substituted.add(substitute(argument, variables, arguments));
      }
      return new ClassType(generic.symbol(), substituted);
    }
    return type;
  }

  /** Returns the type of a value that is read through a wildcard or an open variable. */
  public static Type upperBound(Type type) {
    if (type instanceof WildcardType wildcard) {
      return wildcard.upper() ? upperBound(wildcard.bound()) : BuiltinType.OBJECT;
    }
    return type instanceof TypeVariable variable ? variable.erasure() : type;
  }

  /** Returns the Java class behind a library's or a host's class type; null for any other type. */
  public static @Nullable Class<?> javaClass(Type type) {
    return type instanceof ClassType named ? named.symbol().javaClass() : null;
  }

  /** Removes type variables and type arguments, as Java does. */
  public static Type erase(Type type) {
    if (type instanceof ArrayType array) {
      Type element = erase(array.element());
      return element == array.element() ? array : ArrayType.of(element);
    }
    if (type instanceof ClassType named) {
      return named.arguments().isEmpty() ? named : ClassType.of(named.symbol());
    }
    return type instanceof BuiltinType ? type : erase(upperBound(type));
  }

  /** Tells whether the JVM sees two types as one. */
  public static boolean haveOneErasure(Type one, Type other) {
    return isErasedSubtype(one, other) && isErasedSubtype(other, one);
  }

  public static boolean haveOneSignature(MethodSymbol method, List<Type> parameters, Type result) {
    List<Type> own = method.erasedParameterTypes();
    boolean same =
        own.size() == parameters.size() && haveOneErasure(method.erasedResultType(), result);
    for (int i = 0; same && i < own.size(); i++) {
      same = haveOneErasure(own.get(i), parameters.get(i));
    }
    return same;
  }
}
