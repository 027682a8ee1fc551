package org.cblang.symbol;

/**
 * A type parameter of a class or method. No IR expression has such a type. Only the compiler
 * extends this class. Immutable, thread-safe and compared by identity.
 */
public non-sealed class TypeVariable implements Type {
  private final String name;
  private final Type erasure;

  /** Makes a variable that is distinct from all others. */
  public TypeVariable(String name, Type erasure) {
    this.name = name;
    this.erasure = erasure;
  }

  /** Returns the erasure of the variable's first bound. */
  public Type erasure() {
    return erasure;
  }

  @Override
  public String toString() {
    return name;
  }
}
