package org.cblang.symbol;

import java.util.Locale;

/** A modifier of a class, member or local. Later releases may add more. */
public enum Modifier {
  /** Visible everywhere. */
  PUBLIC,
  /** Visible in the whole program. */
  INTERNAL,
  /** Visible in the class and its subclasses. */
  PROTECTED,
  /** Visible in the class. */
  PRIVATE,
  /** Belongs to the class, not to an instance. */
  STATIC,
  /** A value known when compiling. */
  CONST,
  /** Not assigned after it is initialized. */
  READONLY,
  /** May be overridden. */
  VIRTUAL,
  /** Overrides an inherited member. */
  OVERRIDE,
  /** Has no body, or no instances. */
  ABSTRACT,
  /** Cannot be overridden or extended. */
  SEALED,
  /** Hides an inherited member on purpose. */
  NEW,
  /** Made by the compiler. Hosts cannot bind to it, and a fault's stack leaves it out. */
  SYNTHETIC,
  /** One of several declarations of a type or method. */
  PARTIAL,
  /** Must be assigned wherever an object is made. */
  REQUIRED,
  /** Visible in its source alone. */
  FILE,
  /** A field that threads may share. */
  VOLATILE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
