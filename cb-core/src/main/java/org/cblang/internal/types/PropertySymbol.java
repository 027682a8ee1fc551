package org.cblang.internal.types;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** A property or an indexer. The IR has only calls of its accessors. */
public final class PropertySymbol implements MemberSymbol {
  /** The name of an indexer, whose accessors take the index first. */
  public static final String INDEXER = "this[]";

  /** What a getter's name has before the property's. */
  public static final String GET = "get_";

  /** What a setter's name has before the property's. */
  public static final String SET = "set_";

  private final String name;
  private final MethodSymbol someAccessor;
  private final @Nullable MethodSymbol getter;
  private final @Nullable MethodSymbol setter;

  /** Makes a property from at least one accessor. A setter's result, if it has one, is dropped. */
  public PropertySymbol(String name, @Nullable MethodSymbol getter, @Nullable MethodSymbol setter) {
    this.name = name;
    this.someAccessor = getter != null ? getter : Objects.requireNonNull(setter, "no accessor");
    this.getter = getter;
    this.setter = setter;
  }

  /** Returns the property's name in an accessor's; null if a method's name is no accessor's. */
  public static @Nullable String nameIn(String method) {
    return method.startsWith(GET) || method.startsWith(SET) ? method.substring(GET.length()) : null;
  }

  @Override
  public Type owner() {
    return someAccessor.owner();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Set<Modifier> modifiers() {
    return someAccessor.modifiers();
  }

  /** Returns the declared type, which may mention the owner's type parameters. */
  public Type type() {
    List<Type> parameters = someAccessor.parameterTypes();
    return getter != null ? getter.resultType() : parameters.get(parameters.size() - 1);
  }

  /** Returns the getter, or the setter if there is only that. */
  public MethodSymbol someAccessor() {
    return someAccessor;
  }

  /** Returns the getter, or null if the property cannot be read. */
  public @Nullable MethodSymbol getter() {
    return getter;
  }

  /** Returns the setter, or null if the property cannot be assigned. */
  public @Nullable MethodSymbol setter() {
    return setter;
  }

  @Override
  public String toString() {
    return owner() + "." + name;
  }
}
