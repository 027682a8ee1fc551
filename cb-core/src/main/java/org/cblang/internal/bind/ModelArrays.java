package org.cblang.internal.bind;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Gives a script copies of a read-only model's arrays, alone or inside the JDK's collections. */
final class ModelArrays {
  /** What a view can stand for, the most telling first. */
  private static final List<Class<?>> VIEWS =
      List.of(
          List.class,
          Set.class,
          Map.class,
          Collection.class,
          Iterable.class,
          Optional.class,
          Stream.class,
          Iterator.class);

  private final Binder binder;
  private int depth;

  ModelArrays(Binder binder) {
    this.binder = binder;
  }

  BoundExpression copied(BoundExpression member) {
    Type type = copiedType(member.type());
    return type == null
        ? member
        : HostSupport.MODEL_ARRAYS.call(
            binder, member.span(), "copied", type, member, Bound.integer(member.span(), depth));
  }

  /** Returns the type of a copy or a view, and counts its levels; null if it holds no array. */
  private @Nullable Type copiedType(Type type) {
    if (type instanceof ArrayType array) {
      int below = depth;
      boolean isDeep = array.element().equals(copiedType(array.element()));
      depth = (isDeep ? depth : below) + 1;
      return type;
    }
    ClassType view = viewOf(type);
    if (view == null) {
      return null;
    }
    List<Type> arguments = new ArrayList<>(view.arguments());
    Type item = copiedType(Substitution.upperBound(arguments.remove(arguments.size() - 1)));
    if (item == null) {
      return null;
    }
    depth++;
    arguments.add(item);
    return new ClassType(view.symbol(), arguments);
  }

  /** A collection whose changes the host has exposed stays itself. */
  private @Nullable ClassType viewOf(Type type) {
    Class<?> javaClass = type instanceof ClassType ? Types.javaClass(type) : null;
    if (javaClass == null
        || javaClass.getClassLoader() != null
        || !binder.environment().members(type, "clear").isEmpty()) {
      return null;
    }
    for (Class<?> view : VIEWS) {
      for (ClassType supertype : binder.resolver.subtyping.supertypes(type)) {
        if (supertype.symbol().javaClass() == view
            && view.isAssignableFrom(javaClass)
            && !supertype.arguments().isEmpty()) {
          return supertype;
        }
      }
    }
    return null;
  }
}
