package org.cblang.internal.model;

import java.util.Set;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** A member as it is declared, in terms of its owner's type parameters. Compared by identity. */
public abstract sealed class MemberInfo permits FieldInfo, MethodInfo, PropertyInfo, EventInfo {
  private final Type owner;
  private final String name;
  private final Set<Modifier> modifiers;
  private final @Nullable Span place;

  MemberInfo(Type owner, String name, Set<Modifier> modifiers, @Nullable Span place) {
    this.owner = owner;
    this.name = name;
    this.modifiers = modifiers;
    this.place = place;
  }

  /**
   * Returns the declaring type, without type arguments; for a Java member, the type it is reached
   * through.
   */
  public final Type owner() {
    return owner;
  }

  public final String name() {
    return name;
  }

  /** Returns the modifiers, with those that the source leaves implicit. */
  public final Set<Modifier> modifiers() {
    return modifiers;
  }

  public final boolean is(Modifier modifier) {
    return modifiers.contains(modifier);
  }

  public final boolean isStatic() {
    return is(Modifier.STATIC);
  }

  /** Returns the name in its declaration; null if no source declares it. */
  public final @Nullable Span place() {
    return place;
  }

  /** Returns the type of its value, or of a method's result. */
  public abstract Type type();

  /** Tells whether it overrides an inherited member, to which look-up then leaves the name. */
  public abstract boolean overrides();

  @Override
  public String toString() {
    return owner + "." + name;
  }
}
