package org.cblang.internal.bound;

import org.cblang.internal.model.Constant;
import org.cblang.source.Span;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** A local, a parameter, or a value that the compiler keeps. Compared by identity. */
public final class Variable {
  /** How a variable comes to be. */
  public enum Origin {
    PARAMETER,
    /** By a {@link BoundDeclaration}. */
    STATEMENT,
    /** In an {@code out} argument, a pattern, a deconstruction or a {@code catch}. */
    EXPRESSION,
    /** No source names it. */
    TEMPORARY
  }

  private final String name;
  private final Type type;
  private final Origin origin;
  private final RefKind refKind;
  private final Span place;
  private @Nullable String readOnly;
  private @Nullable Constant constant;

  public Variable(String name, Type type, Origin origin, RefKind refKind, Span place) {
    this.name = name;
    this.type = type;
    this.origin = origin;
    this.refKind = refKind;
    this.place = place;
  }

  public static Variable temporary(Type type, Span place) {
    return new Variable("temporary", type, Origin.TEMPORARY, RefKind.NONE, place);
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public Origin origin() {
    return origin;
  }

  /** Returns how a parameter is passed. */
  public RefKind refKind() {
    return refKind;
  }

  /** Returns the name in its declaration. */
  public Span place() {
    return place;
  }

  /** Returns why it cannot be assigned; null if it can. */
  public @Nullable String readOnly() {
    return readOnly;
  }

  public void setReadOnly(String reason) {
    readOnly = reason;
  }

  /** Returns the value of a local constant, which is never stored. */
  public @Nullable Constant constant() {
    return constant;
  }

  public void setConstant(Constant constant) {
    this.constant = constant;
  }

  public BoundVariable at(Span use) {
    return new BoundVariable(use, this);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Each variable is its own.
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** An object's first identity hash is a call into the JVM. Many temporaries may share a place. */
  @Override
  public int hashCode() {
    return origin == Origin.STATEMENT || origin == Origin.PARAMETER
        ? place.start() * 31 + name.hashCode()
        : System.identityHashCode(this);
  }

  @Override
  public String toString() {
    return name;
  }
}
