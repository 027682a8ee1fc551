package org.cblang.internal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Walks from a class to its ancestors, carrying the type arguments along. */
public final class Supertypes {
  /**
   * Generic interfaces can inherit exponentially many instantiations; no real type has this many.
   */
  public static final int MAX_INSTANTIATIONS = 256;

  private Supertypes() {}

  /** Returns null if the parent is {@code object}. */
  public static @Nullable ClassType superclass(ClassType type) {
    ClassType parent = type.symbol().superclass();
    return parent == null ? null : (ClassType) Substitution.asMemberOf(type, parent);
  }

  /**
   * Returns the type and each of its ancestors once, nearest first. One interface may come with
   * several type arguments.
   */
  public static List<ClassType> all(ClassType type) {
    List<ClassType> found = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    found.add(type);
    int instantiations = 0;
    for (int i = 0; i < found.size(); i++) {
      ClassType current = found.get(i);
      ClassType parent = superclass(current);
      if (parent != null && seen.add(parent.symbol())) {
        found.add(parent);
      }
      for (ClassType declared : current.symbol().interfaces()) {
        ClassType implemented = (ClassType) Substitution.asMemberOf(current, declared);
        boolean isGeneric = !implemented.arguments().isEmpty();
        if (seen.add(implemented.symbol())) {
          found.add(implemented);
          if (isGeneric) {
            seen.add(implemented);
          }
        } else if (isGeneric && instantiations < MAX_INSTANTIATIONS && seen.add(implemented)) {
          found.add(implemented);
          instantiations++;
        }
      }
    }
    return found;
  }

  /**
   * Returns {@code ancestor} with the type arguments that {@code type} first gives it; null if it
   * is none.
   */
  public static @Nullable ClassType as(ClassType type, ClassSymbol ancestor) {
    if (type.symbol().equals(ancestor)) {
      return type;
    }
    if (ancestor.isInterface()) {
      for (ClassType supertype : all(type)) {
        if (supertype.symbol().equals(ancestor)) {
          return supertype;
        }
      }
      return null;
    }
    ClassType current = superclass(type);
    while (current != null && !current.symbol().equals(ancestor)) {
      current = superclass(current);
    }
    return current;
  }

  /** Tells whether one type is the other or derives from it, whatever their type arguments. */
  public static boolean derives(Type type, Type ancestor) {
    if (type instanceof TypeParameterInfo parameter && ancestor != BuiltinType.OBJECT) {
      for (Type bound : parameter.bounds()) {
        if (derives(bound, ancestor)) {
          return true;
        }
      }
    }
    return ancestor == BuiltinType.OBJECT
        || ((type instanceof ClassType named && ancestor instanceof ClassType other)
            ? as(named, other.symbol()) != null
            : type.equals(ancestor));
  }
}
