package org.cblang.symbol;

import java.util.Set;

/** A member of a type. Later releases may add kinds. */
public sealed interface MemberSymbol permits FieldSymbol, MethodSymbol, PropertySymbol {
  /** Returns the declaring type; for a library or host member, the type it is reached through. */
  Type owner();

  /** Returns the name. */
  String name();

  /** Returns the modifiers, with those that the source leaves implicit. */
  Set<Modifier> modifiers();

  /** Tells whether the member belongs to the class rather than to an instance. */
  default boolean isStatic() {
    return modifiers().contains(Modifier.STATIC);
  }
}
