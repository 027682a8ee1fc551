package org.cblang.symbol;

import java.util.Set;

/**
 * A member of a type. The IR has only fields and methods. Only the compiler implements this
 * interface, and later releases may add methods to it. Immutable, thread-safe and compared by
 * identity.
 */
public interface MemberSymbol {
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
