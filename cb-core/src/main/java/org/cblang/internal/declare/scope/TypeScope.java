package org.cblang.internal.declare.scope;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.Parameter;
import org.cblang.internal.model.ProgramClass;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** A place in the program, as far as the names of types are concerned. Immutable. */
public final class TypeScope {
  final NamespaceScope namespace;

  /** Those of the methods around the place, innermost first. */
  final List<TypeVariable> methodTypeParameters;

  /** Whether the place is before the type's braces, where its nested types are not in scope. */
  final boolean isHeader;

  private final @Nullable ProgramClass type;
  private final List<Parameter> parameters;

  TypeScope(NamespaceScope namespace) {
    this(namespace, null, List.of(), false);
  }

  private TypeScope(
      NamespaceScope namespace,
      @Nullable ProgramClass type,
      List<TypeVariable> methodTypeParameters,
      boolean isHeader) {
    this(namespace, type, methodTypeParameters, isHeader, List.of());
  }

  private TypeScope(
      NamespaceScope namespace,
      @Nullable ProgramClass type,
      List<TypeVariable> methodTypeParameters,
      boolean isHeader,
      List<Parameter> parameters) {
    this.parameters = parameters;
    this.namespace = namespace;
    this.type = type;
    this.methodTypeParameters = methodTypeParameters;
    this.isHeader = isHeader;
  }

  /** Returns the innermost type around the place. */
  public @Nullable ProgramClass type() {
    return type;
  }

  /** Returns the dotted name of the namespace around the place, or "". */
  public String namespace() {
    return namespace.name;
  }

  /** Returns the scope inside a method or local function with these type parameters. */
  public TypeScope with(List<TypeVariable> methodTypeParameters) {
    if (methodTypeParameters.isEmpty()) {
      return this;
    }
    List<TypeVariable> all = new ArrayList<>(methodTypeParameters);
    all.addAll(this.methodTypeParameters);
    return new TypeScope(namespace, type, all, isHeader);
  }

  /** Returns the scope of an attribute on a function, where {@code nameof} sees its parameters. */
  public TypeScope naming(List<Parameter> parameters) {
    return new TypeScope(namespace, type, methodTypeParameters, isHeader, parameters);
  }

  public boolean namesParameter(String name) {
    for (Parameter parameter : parameters) {
      if (parameter.name().text().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the scope inside a type that is declared here. */
  public TypeScope inside(ProgramClass declared) {
    return new TypeScope(namespace, declared, List.of(), false);
  }

  /** Returns the scope of the base list and the constraints of the type around the place. */
  public TypeScope header() {
    return new TypeScope(namespace, type, List.of(), true);
  }

  /** Returns the scope of a name that follows {@code global::}. */
  public TypeScope global() {
    return new TypeScope(new NamespaceScope("", null, namespace.span));
  }
}
