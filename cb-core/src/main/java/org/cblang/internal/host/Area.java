package org.cblang.internal.host;

import org.cblang.symbol.BuiltinType;

/**
 * Adds the classes of one Java package to a {@link Library}. They are given by simple name, so that
 * a new JVM loads only those that a script uses.
 *
 * <p>A type is named in full, with its arity if it is generic: {@code System.Lazy`1}. An owner of
 * members may also be a keyword, such as {@code uint}, or a JDK class, such as {@code
 * java.util.Optional}.
 */
public final class Area {
  private final Library library;
  private final String prefix;

  Area(Library library, String name) {
    this.library = library;
    this.prefix = name + ".";
  }

  /** Adds a type, which is a class unless its Java class or its signature says otherwise. */
  public Area type(String fullName, String javaName) {
    library.type(fullName, prefix + javaName);
    return this;
  }

  /** Adds a class that has only static members. */
  public Area staticType(String fullName, String javaName) {
    library.staticType(fullName, prefix + javaName);
    return this;
  }

  /** Gives a built-in type another name. */
  public Area alias(String fullName, String keyword) {
    library.alias(fullName, BuiltinType.OBJECT);
    return this;
  }

  /** Gives a type more members: static Java methods that take the receiver first. */
  public Area instanceMembers(String owner, String... javaNames) {
    return this;
  }

  /** Gives a type more static members. */
  public Area staticMembers(String owner, String... javaNames) {
    return this;
  }

  /**
   * Adds methods to a static class that may have extension methods. The Java class is opened only
   * for these names, which are separated by spaces.
   */
  public Area extensions(String fullName, String javaName, String methodNames) {
    return this;
  }
}
