package org.cblang.internal.model;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** A property or an indexer. */
public final class PropertyInfo extends MemberInfo {
  /** The name of every indexer, whose accessors take the indexes first. */
  public static final String INDEXER = "this[]";

  private final MethodInfo someAccessor;
  private final @Nullable MethodInfo getter;
  private final @Nullable MethodInfo setter;
  private final @Nullable FieldInfo backingField;

  /** Makes a property from at least one accessor. A setter's result, if it has one, is dropped. */
  public PropertyInfo(
      String name,
      Set<Modifier> modifiers,
      @Nullable MethodInfo getter,
      @Nullable MethodInfo setter,
      @Nullable FieldInfo backingField,
      @Nullable Span place) {
    super(either(getter, setter).owner(), name, modifiers, place);
    this.someAccessor = either(getter, setter);
    this.getter = getter;
    this.setter = setter;
    this.backingField = backingField;
  }

  private static MethodInfo either(@Nullable MethodInfo getter, @Nullable MethodInfo setter) {
    return getter != null ? getter : Objects.requireNonNull(setter, "no accessor");
  }

  @Override
  public Type type() {
    List<Type> parameters = someAccessor.parameterTypes();
    return getter != null ? getter.type() : parameters.get(parameters.size() - 1);
  }

  @Override
  public boolean overrides() {
    return someAccessor.overrides();
  }

  /** Returns an indexer's parameters. */
  public List<ParameterInfo> parameters() {
    List<ParameterInfo> all = someAccessor.parameters();
    return getter != null ? all : all.subList(0, all.size() - 1);
  }

  /** Returns the getter, or the setter if there is only that. */
  public MethodInfo someAccessor() {
    return someAccessor;
  }

  public @Nullable MethodInfo getter() {
    return getter;
  }

  public @Nullable MethodInfo setter() {
    return setter;
  }

  /** Returns the field of an automatic property. */
  public @Nullable FieldInfo backingField() {
    return backingField;
  }
}
