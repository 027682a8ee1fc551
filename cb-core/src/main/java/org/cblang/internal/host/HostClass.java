package org.cblang.internal.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cblang.internal.model.TypeKind;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** A class of the host or the JDK, as reflection shows it. */
final class HostClass extends JavaClass {
  private final Class<?> javaClass;
  private @Nullable List<TypeVariable> typeParameters;

  HostClass(Library library, Class<?> javaClass) {
    super(library, javaClass.getName().replace('$', '+'));
    this.javaClass = javaClass;
  }

  @Override
  public TypeKind kind() {
    return javaClass.isInterface() ? TypeKind.INTERFACE : TypeKind.CLASS;
  }

  @Override
  public Set<Modifier> modifiers() {
    return isInterface() ? Set.of(Modifier.PUBLIC) : Set.of(Modifier.PUBLIC, Modifier.SEALED);
  }

  @Override
  public boolean isHost() {
    return true;
  }

  @Override
  boolean isExposable() {
    return true;
  }

  @Override
  public Class<?> javaClass() {
    return javaClass;
  }

  @Override
  public synchronized List<TypeVariable> typeParameters() {
    if (typeParameters == null) {
      List<TypeVariable> variables = new ArrayList<>();
      for (java.lang.reflect.TypeVariable<?> variable : javaClass.getTypeParameters()) {
        variables.add(library.types().newVariable(variable));
      }
      typeParameters = List.copyOf(variables);
    }
    return typeParameters;
  }

  @Override
  Parents findParents() {
    try {
      return parents(javaClass.getGenericSuperclass(), javaClass.getGenericInterfaces());
    } catch (TypeNotPresentException | LinkageError absentArgument) {
      return parents(javaClass.getSuperclass(), javaClass.getInterfaces());
    }
  }

  private Parents parents(
      java.lang.reflect.@Nullable Type parent, java.lang.reflect.Type[] declared) {
    List<ClassType> interfaces = new ArrayList<>();
    for (java.lang.reflect.Type implemented : declared) {
      if (library.types().typeOf(implemented) instanceof ClassType named) {
        interfaces.add(named);
      }
    }

    return new Parents(
        parent != null && library.types().typeOf(parent) instanceof ClassType named ? named : null,
        List.copyOf(interfaces));
  }
}
