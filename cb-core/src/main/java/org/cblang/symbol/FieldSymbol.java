package org.cblang.symbol;

import java.lang.reflect.Field;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A field or a named constant. Immutable, thread-safe and compared by identity. */
public final class FieldSymbol implements MemberSymbol {
  private final Type owner;
  private final String name;
  private final Set<Modifier> modifiers;
  private final Type type;
  private final @Nullable Field javaField;

  /** Makes a field; {@code javaField} is null for a field of the program. */
  public FieldSymbol(
      Type owner, String name, Set<Modifier> modifiers, Type type, @Nullable Field javaField) {
    this.owner = owner;
    this.name = name;
    this.modifiers = Set.copyOf(modifiers);
    this.type = type;
    this.javaField = javaField;
  }

  @Override
  public Type owner() {
    return owner;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Set<Modifier> modifiers() {
    return modifiers;
  }

  /** Returns the declared type, which may mention the owner's type parameters. */
  public Type type() {
    return type;
  }

  /** Returns the type that the IR reads and writes: the declared one, without type parameters. */
  public Type erasedType() {
    return withoutVariables(type);
  }

  private static Type withoutVariables(Type type) {
    if (type instanceof ArrayType array) {
      return new ArrayType(withoutVariables(array.element()), array.size());
    }
    return type instanceof TypeVariable variable ? variable.erasure() : type;
  }

  /** Returns the Java field behind a library or host field; null for a field of the program. */
  public @Nullable Field javaField() {
    return javaField;
  }

  @Override
  public String toString() {
    return owner + "." + name;
  }
}
