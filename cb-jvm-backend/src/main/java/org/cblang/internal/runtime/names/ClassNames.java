package org.cblang.internal.runtime.names;

/** Tells a script's classes and the library's by their Java names. */
public final class ClassNames {
  /** The Java package of every generated class, with its final dot. */
  public static final String PACKAGE = "cb.script.";

  /** Starts the package of a jar's own run-time library, which the jar's tag ends. */
  public static final String JAR_PACKAGE = "cb.support.p";

  /** Starts the number that ends a class's name where several programs share a loader. */
  public static final char NUMBER_MARK = '-';

  /** Starts the names of the run-time library's classes, wherever a jar has moved them. */
  private static final String SUPPORT =
      ClassNames.class.getName().substring(0, ClassNames.class.getName().lastIndexOf("runtime."));

  private ClassNames() {}

  /** Tells whether a class was generated for a script. It may derive from one of the library's. */
  public static boolean isScripts(Class<?> javaClass) {
    return javaClass.getName().startsWith(PACKAGE);
  }

  /** Tells whether a class is the run-time library's. */
  public static boolean isSupport(String javaName) {
    return javaName.startsWith(SUPPORT);
  }

  /**
   * Returns the name, such as {@code Shop.Outer+Inner}, of a generated class such as {@code
   * Shop$$Outer$Inner}. A number after a dollar sign only tells namesakes apart.
   */
  public static String scriptName(String javaName) {
    String rest = withoutSuffix(javaName).substring(PACKAGE.length()).replace("$$", ".");
    StringBuilder name = new StringBuilder();
    for (int start = 0, end; start < rest.length(); start = end + 1) {
      end = rest.indexOf('$', start) < 0 ? rest.length() : rest.indexOf('$', start);
      if (end > start && !Character.isDigit(rest.charAt(start))) {
        name.append(name.length() == 0 ? "" : "+").append(rest, start, end);
      }
    }
    return name.toString();
  }

  /** Returns what ends the names of the helper classes in the program of a class. */
  public static String suffixOf(String javaName) {
    int mark = javaName.indexOf(NUMBER_MARK);
    if (mark >= 0) {
      return javaName.substring(mark);
    }
    // In a jar, the names of the classes that no source declares end with the jar's tag.
    return SUPPORT.startsWith(JAR_PACKAGE)
        ? NUMBER_MARK + SUPPORT.substring(JAR_PACKAGE.length(), SUPPORT.length() - 1)
        : "";
  }

  public static String withoutSuffix(String javaName) {
    int mark = javaName.indexOf(NUMBER_MARK);
    return mark < 0 ? javaName : javaName.substring(0, mark);
  }
}
