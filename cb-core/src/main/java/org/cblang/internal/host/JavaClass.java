package org.cblang.internal.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** The symbol of a Java class. Supertypes are found on first use, since they may mention it. */
final class JavaClass implements ClassSymbol {
  private final JavaTypes types;
  private final Class<?> javaClass;
  private final String fullName;
  private final Set<Modifier> modifiers;
  private @Nullable List<TypeVariable> typeParameters;
  private @Nullable MemberTable members;
  // A race computes equal values twice, which is harmless.
  private volatile @Nullable Supertypes supertypes;

  private record Supertypes(@Nullable ClassType superclass, List<ClassType> interfaces) {
    static final Supertypes NONE = new Supertypes(null, List.of());
  }

  JavaClass(JavaTypes types, Class<?> javaClass, String fullName, Set<Modifier> modifiers) {
    this.types = types;
    this.javaClass = javaClass;
    this.fullName = fullName;
    this.modifiers = modifiers;
  }

  @Override
  public String name() {
    return fullName.substring(Math.max(fullName.lastIndexOf('.'), fullName.lastIndexOf('+')) + 1);
  }

  @Override
  public String fullName() {
    return fullName;
  }

  @Override
  public Set<Modifier> modifiers() {
    return modifiers;
  }

  @Override
  public boolean isInterface() {
    return javaClass.isInterface();
  }

  @Override
  public Class<?> javaClass() {
    return javaClass;
  }

  @Override
  public synchronized List<TypeVariable> typeParameters() {
    if (isStatic()) {
      return List.of();
    }
    if (typeParameters == null) {
      List<TypeVariable> variables = new ArrayList<>();
      for (java.lang.reflect.TypeVariable<?> variable : javaClass.getTypeParameters()) {
        variables.add(types.newVariable(variable));
      }
      typeParameters = List.copyOf(variables);
    }
    return typeParameters;
  }

  @Override
  public @Nullable ClassType superclass() {
    return supertypes().superclass();
  }

  @Override
  public List<ClassType> interfaces() {
    return supertypes().interfaces();
  }

  /** Returns this class as its own members see it, with its type parameters as arguments. */
  ClassType selfType() {
    return new ClassType(this, List.<Type>copyOf(typeParameters()));
  }

  /** Returns all public members, exposed or not. */
  synchronized MemberTable members() {
    if (members == null) {
      members =
          types.isLibrary(javaClass)
              ? LibraryMembers.ofClass(types, this)
              : HostMembers.of(types, this);
    }
    return members;
  }

  /** Such a class has no generics or supertypes, and asking would load the JDK's parser of them. */
  private boolean isStatic() {
    return modifiers.contains(Modifier.STATIC);
  }

  private Supertypes supertypes() {
    Supertypes known = isStatic() ? Supertypes.NONE : supertypes;
    if (known == null) {
      List<ClassType> interfaces = new ArrayList<>();
      for (java.lang.reflect.Type implemented : javaClass.getGenericInterfaces()) {
        if (!types.isHidden(JavaTypes.rawClass(implemented))) {
          interfaces.add((ClassType) types.typeOf(implemented));
        }
      }
      known = new Supertypes(findSuperclass(), List.copyOf(interfaces));
      supertypes = known;
    }
    return known;
  }

  private @Nullable ClassType findSuperclass() {
    Class<?> parent = javaClass.getSuperclass();
    // What a library class borrows from the JDK is no part of .NET's hierarchy.
    if (parent == null
        || parent == Object.class
        || (types.isLibrary(javaClass) && !types.isLibrary(parent))) {
      return null;
    }
    return (ClassType) types.typeOf(javaClass.getGenericSuperclass());
  }

  @Override
  public String toString() {
    return name();
  }
}
