package org.cblang.internal.host;

import static java.lang.reflect.Modifier.isPublic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.model.Environment;
import org.jspecify.annotations.Nullable;

/** What a host lets scripts use. Immutable: each method returns a longer description. */
public final class Exposure {
  /** Exposes nothing. */
  public static final Exposure NONE = new Exposure(List.of());

  /** The name by which a host chooses a type's constructors. */
  public static final String CONSTRUCTORS = "new";

  enum Kind {
    TYPE,
    MEMBERS,
    FUNCTIONS,
    OBJECT,
    FUNCTION,
    VARIABLE,
    MODEL,
    MODEL_VARIABLE
  }

  record Item(Kind kind, String name, java.lang.reflect.Type type, List<String> members) {}

  private final List<Item> items;

  private Exposure(List<Item> items) {
    this.items = items;
  }

  /** Adds a type with all its public members. */
  public Exposure type(Class<?> type) {
    return type(type.getSimpleName(), type);
  }

  /** Adds a type with all its public members, under a name of the host's choice. */
  public Exposure type(String name, Class<?> type) {
    return with(Kind.TYPE, name, type, List.of());
  }

  /** Adds a type with some members, named in Java's or C#'s way, or {@link #CONSTRUCTORS}. */
  public Exposure members(Class<?> type, List<String> names) {
    return with(Kind.MEMBERS, type.getSimpleName(), type, List.copyOf(names));
  }

  /** Adds a class's public static methods, which scripts call by their bare names. */
  public Exposure functions(Class<?> holder) {
    return with(Kind.FUNCTIONS, holder.getSimpleName(), holder, List.of());
  }

  /** Adds a named object, and the members of its type unless the host has chosen some. */
  public Exposure object(String name, java.lang.reflect.Type type) {
    return with(Kind.OBJECT, name, type, List.of());
  }

  /** Adds a named instance of a functional interface, which scripts call like a method. */
  public Exposure function(String name, java.lang.reflect.Type type) {
    return with(Kind.FUNCTION, name, type, List.of());
  }

  /** Adds a variable of a visible type, and the members of that type. */
  public Exposure variable(String name, java.lang.reflect.Type type) {
    return with(Kind.VARIABLE, name, type, List.of());
  }

  /** Adds a read-only view of a type, and of all that its getters lead to. */
  public Exposure model(java.lang.reflect.Type root) {
    return with(Kind.MODEL, "", root, List.of());
  }

  /** Adds a {@link #variable} that is also the root of a {@link #model}. */
  public Exposure modelVariable(String name, java.lang.reflect.Type type) {
    return with(Kind.MODEL_VARIABLE, name, type, List.of());
  }

  private Exposure with(Kind kind, String name, java.lang.reflect.Type type, List<String> members) {
    List<Item> longer = new ArrayList<>(items);
    longer.add(
        new Item(
            kind,
            Objects.requireNonNull(name, "name"),
            Objects.requireNonNull(type, "type"),
            members));
    return new Exposure(longer);
  }

  /**
   * Returns a library's environment, or one made by this method, with these things added.
   *
   * @throws IllegalArgumentException with the reason, if something cannot be exposed
   */
  public Environment over(Environment base) {
    return items.isEmpty() ? base : new Exposer((JavaEnvironment) base).expose(items);
  }

  /**
   * Lists the names and members that an environment made by {@link #over} has of its host, sorted.
   */
  public static List<String> listing(Environment environment) {
    return ExposureListing.of((JavaEnvironment) environment);
  }

  /** Returns the class itself if scripts can use it, or else its most telling usable supertype. */
  public static Class<?> visibleType(Class<?> valueClass) {
    if (valueClass.isArray()) {
      return visibleType(valueClass.getComponentType()).arrayType();
    }
    if (obstacle(valueClass) == null) {
      return valueClass;
    }
    for (Class<?> collection : List.of(List.class, Set.class, Map.class, Collection.class)) {
      if (collection.isAssignableFrom(valueClass)) {
        return collection;
      }
    }
    Class<?> parent = valueClass.getSuperclass();
    Class<?> visible = parent == null ? Object.class : visibleType(parent);
    if (visible == Object.class
        || visible == Record.class
        || visible == Enum.class
        || visible == java.lang.reflect.Proxy.class) {
      for (Class<?> implemented : valueClass.getInterfaces()) {
        if (obstacle(implemented) == null && implemented.getMethods().length > 0) {
          return implemented;
        }
      }
    }
    return visible;
  }

  /** Tells why generated code cannot use a class; null if it can. */
  static @Nullable String obstacle(Class<?> type) {
    if (type.isHidden() || type.isAnonymousClass() || java.lang.reflect.Proxy.isProxyClass(type)) {
      return "it has no name; expose an interface that it implements";
    }
    if (!isPublic(type.getModifiers())) {
      return "it is not public";
    }
    if (!type.getModule().isExported(type.getPackageName())) {
      return "module "
          + type.getModule().getName()
          + " does not export "
          + type.getPackageName()
          + " to all modules";
    }
    return null;
  }
}
