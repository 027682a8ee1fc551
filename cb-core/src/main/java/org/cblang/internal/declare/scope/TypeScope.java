package org.cblang.internal.declare.scope;

import java.util.List;
import org.cblang.internal.model.ProgramClass;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** A place in the program, as far as the names of types are concerned. Immutable. */
public final class TypeScope {
  private final @Nullable ProgramClass type;

  TypeScope(@Nullable ProgramClass type) {
    this.type = type;
  }

  /** Returns the innermost type around the place. */
  public @Nullable ProgramClass type() {
    return type;
  }

  /** Returns the scope inside a method or local function with these type parameters. */
  public TypeScope with(List<TypeVariable> methodTypeParameters) {
    return this;
  }
}
