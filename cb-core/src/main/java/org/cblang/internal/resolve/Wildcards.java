package org.cblang.internal.resolve;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.WildcardType;

/** What can be passed where a member's owner has one of Java's wildcards as a type argument. */
public final class Wildcards {
  /** The members by which the library's collection interfaces change a collection. */
  private static final Set<String> CHANGES =
      Set.of(
          "Add",
          "Clear",
          "ExceptWith",
          "Insert",
          "IntersectWith",
          "Remove",
          "RemoveAt",
          "SymmetricExceptWith",
          "UnionWith",
          "set_Item");

  private Wildcards() {}

  public static boolean isChange(MethodInfo libraryMethod) {
    return CHANGES.contains(libraryMethod.name());
  }

  /**
   * Returns the type that an argument must have. That is the type of {@code null} where it would be
   * stored through {@code ? extends}, alone or as the elements of an array or a collection.
   */
  public static Type target(MethodInstance method, int parameter, Type type) {
    if (!(type instanceof WildcardType) && !hasWildcard(method)) {
      return type;
    }
    boolean mayStore = method.method().isHost() || isChange(method.method());
    if (mayStore && suppliesUnknown(method, method.method().parameterTypes().get(parameter))) {
      return BuiltinType.NULL;
    }
    return type instanceof WildcardType wildcard ? wildcard.bound() : type;
  }

  private static boolean hasWildcard(MethodInstance method) {
    List<Type> arguments =
        method.owner() instanceof ClassType owner ? owner.arguments() : List.of();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i) instanceof WildcardType) {
        return true;
      }
    }
    return false;
  }

  private static boolean suppliesUnknown(MethodInstance method, Type declared) {
    if (declared instanceof TypeVariable) {
      return method.substitute(declared) instanceof WildcardType wildcard && wildcard.upper();
    }
    if (declared instanceof ArrayType array) {
      return suppliesUnknown(method, array.element());
    }
    Class<?> javaClass = Types.javaClass(declared);
    boolean isCollection =
        javaClass != null
            && (Iterable.class.isAssignableFrom(javaClass)
                || Map.class.isAssignableFrom(javaClass));
    for (Type argument : isCollection ? ((ClassType) declared).arguments() : List.<Type>of()) {
      if (suppliesUnknown(method, Substitution.upperBound(argument))) {
        return true;
      }
    }
    return false;
  }
}
