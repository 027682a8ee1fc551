package org.cblang.internal.types;

import java.util.ArrayDeque;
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

/** The IR's types as the running program sees them. */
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
    if (from instanceof ClassType source) {
      return derives(source.symbol(), target.symbol());
    }
    Class<?> javaClass = target.symbol().javaClass();
    return from == BuiltinType.STRING
        && javaClass != null
        && javaClass.isAssignableFrom(String.class);
  }

  private static boolean derives(ClassSymbol type, ClassSymbol ancestor) {
    if (type.javaClass() != null || type == ancestor) {
      return isOrExtendsInJava(type, ancestor);
    }
    Set<ClassSymbol> seen = new HashSet<>();
    ArrayDeque<ClassSymbol> pending = new ArrayDeque<>();
    for (ClassSymbol next = type; next != null; next = pending.poll()) {
      if (isOrExtendsInJava(next, ancestor)) {
        return true;
      }
      // A library class has .NET's supertypes, which are not those that the JVM sees.
      if (next.javaClass() == null && seen.add(next)) {
        if (next.superclass() != null) {
          pending.add(next.superclass().symbol());
        }
        for (ClassType implemented : next.interfaces()) {
          pending.add(implemented.symbol());
        }
      }
    }
    return false;
  }

  private static boolean isOrExtendsInJava(ClassSymbol type, ClassSymbol ancestor) {
    Class<?> own = type.javaClass();
    Class<?> wanted = ancestor.javaClass();
    return (own == null || wanted == null) ? type == ancestor : wanted.isAssignableFrom(own);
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
    if (type instanceof WildcardType wildcard) {
      return wildcard.upper() ? erase(wildcard.bound()) : BuiltinType.OBJECT;
    }
    return type instanceof TypeVariable variable ? erase(variable.erasure()) : type;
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
