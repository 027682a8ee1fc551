package org.cblang.internal.model;

import java.util.List;
import java.util.Set;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** A class that the language has without any declaration. It has no members of its own. */
public class IntrinsicClass extends ClassInfo {
  private final String name;
  private final List<TypeVariable> typeParameters;

  protected IntrinsicClass(String name, List<TypeVariable> typeParameters) {
    this.name = name;
    this.typeParameters = typeParameters;
  }

  /** Makes the stand-in type of an expression that has none, which messages call {@code name}. */
  public static Type typeless(String name) {
    return ClassType.of(new IntrinsicClass(name, List.of()));
  }

  public static boolean isTypeless(Type type) {
    return type instanceof ClassType named && named.symbol().getClass() == IntrinsicClass.class;
  }

  @Override
  public TypeKind kind() {
    return TypeKind.CLASS;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String fullName() {
    return name;
  }

  @Override
  public Set<Modifier> modifiers() {
    return Set.of(Modifier.PUBLIC, Modifier.SEALED);
  }

  @Override
  public List<TypeVariable> typeParameters() {
    return typeParameters;
  }

  @Override
  public @Nullable ClassType superclass() {
    return null;
  }

  @Override
  public List<ClassType> interfaces() {
    return List.of();
  }

  @Override
  public @Nullable Class<?> javaClass() {
    return null;
  }
}
