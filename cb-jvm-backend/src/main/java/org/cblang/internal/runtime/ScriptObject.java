package org.cblang.internal.runtime;

/** The root of the program's classes, exceptions aside. */
public class ScriptObject implements Cloneable {
  /** The Java package of every generated class, with its final dot. */
  public static final String PACKAGE = "cb.script.";

  /** Starts the package of a jar's own run-time library, which the jar's tag ends. */
  public static final String JAR_PACKAGE = "cb.support.p";

  /** Starts the number that ends a class's name where several programs share a loader. */
  public static final char NUMBER_MARK = '-';

  // The one place that is sure to run before the code of a compiled jar does.
  static {
    Faults.prepare();
  }

  protected ScriptObject() {}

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
  static String suffixOf(String javaName) {
    int mark = javaName.indexOf(NUMBER_MARK);
    if (mark >= 0) {
      return javaName.substring(mark);
    }
    // In a jar, the names of the classes that no source declares end with the jar's tag.
    String own = ScriptObject.class.getPackageName();
    return own.startsWith(JAR_PACKAGE)
        ? NUMBER_MARK + own.substring(JAR_PACKAGE.length(), own.lastIndexOf('.'))
        : "";
  }

  public static String withoutSuffix(String javaName) {
    int mark = javaName.indexOf(NUMBER_MARK);
    return mark < 0 ? javaName : javaName.substring(0, mark);
  }

  /** Tells whether a value's class is a script's, which may derive from one of the library's. */
  public static boolean isScripts(Object value) {
    return value.getClass().getName().startsWith(PACKAGE);
  }

  @Override
  public String toString() {
    String name = RuntimeType.ofValue(this).toString();
    Budget.current().allocate(Operations.STRING_BYTES + 2L * name.length());
    return name;
  }

  /**
   * Does {@code MemberwiseClone}. It is static, so that no method of a script can clash with it.
   */
  public static Object copyOf(Budget budget, ScriptObject original) {
    budget.allocate(TypeDefinition.of(original.getClass()).objectBytes());
    return original.shallowCopy();
  }

  final Object shallowCopy() {
    try {
      return super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
