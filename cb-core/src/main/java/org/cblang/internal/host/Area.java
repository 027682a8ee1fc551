package org.cblang.internal.host;

/**
 * Adds the classes of one Java package to a {@link Library}. They are given by simple name, so that
 * a new JVM loads only those that a script uses.
 *
 * <p>A type is named in full, with its arity if it is generic: {@code System.Lazy`1}, or {@code
 * Outer`1+Inner}. An owner of members may also be a keyword, such as {@code uint}, or a JDK class,
 * such as {@code java.util.Optional}.
 */
public final class Area {
  private final Library library;
  private final String prefix;

  Area(Library library, String packageName) {
    this.library = library;
    this.prefix = packageName + ".";
  }

  /** Adds a type, which is a class unless its Java class or its signature says otherwise. */
  public Area type(String fullName, String javaName) {
    library.names().register(fullName, prefix + javaName, LibraryNames.Entry.Form.TYPE);
    return this;
  }

  /** Adds a class that has only static members. */
  public Area staticType(String fullName, String javaName) {
    library.names().register(fullName, prefix + javaName, LibraryNames.Entry.Form.STATIC);
    return this;
  }

  /** Adds a type whose values scripts may meet, but which they cannot name. */
  public Area unnamedType(String fullName, String javaName) {
    library.names().register(fullName, prefix + javaName, LibraryNames.Entry.Form.UNNAMED);
    return this;
  }

  /** Adds types whose Java classes are named {@code Cb} and then as in .NET. */
  public Area types(String namespace, String... names) {
    for (String name : names) {
      type(namespace + "." + name, "Cb" + name);
    }
    return this;
  }

  /** Gives a built-in type another name. */
  public Area alias(String fullName, String keyword) {
    library.names().alias(fullName, keyword);
    return this;
  }

  /** Gives a type more members: static Java methods that take the receiver first. */
  public Area instanceMembers(String owner, String... javaNames) {
    for (String javaName : javaNames) {
      library.addHolder(owner, new LibraryMembers.Holder(prefix + javaName, true, null));
    }
    return this;
  }

  /** Gives a type more static members. One with a signature is whatever that says. */
  public Area staticMembers(String owner, String... javaNames) {
    for (String javaName : javaNames) {
      library.addHolder(owner, new LibraryMembers.Holder(prefix + javaName, false, null));
    }
    return this;
  }

  /** Does the same with a class that is opened only for some names, which spaces separate. */
  public Area rareMembers(String owner, String javaName, String names) {
    library.addHolder(
        owner, new LibraryMembers.Holder(prefix + javaName, false, " " + names + " "));
    return this;
  }

  /** Is to {@link #instanceMembers} what {@link #rareMembers} is to {@link #staticMembers}. */
  public Area rareInstanceMembers(String owner, String javaName, String names) {
    library.addHolder(owner, new LibraryMembers.Holder(prefix + javaName, true, " " + names + " "));
    return this;
  }

  /**
   * Adds methods to a static class that may have extension methods. The Java class is opened only
   * for these names, which are separated by spaces.
   */
  public Area extensions(String fullName, String javaName, String methodNames) {
    library.addExtensions(
        fullName, new LibraryMembers.Holder(prefix + javaName, false, " " + methodNames + " "));
    return this;
  }

  /** Lets scripts call the static methods of a class by their bare names. */
  public Area functions(String javaName) {
    library.names().register(javaName, prefix + javaName, LibraryNames.Entry.Form.FUNCTIONS);
    return this;
  }
}
