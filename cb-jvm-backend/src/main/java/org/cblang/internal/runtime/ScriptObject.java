package org.cblang.internal.runtime;

/** The root of the program's classes, exceptions aside. */
public class ScriptObject {
  /** The Java package of every generated class, with its final dot. */
  public static final String PACKAGE = "cb.script.";

  /** Starts the number that ends a class's name where several programs share a loader. */
  public static final char NUMBER_MARK = '-';

  // The one place that is sure to run before the code of a compiled jar does.
  static {
    Faults.prepare();
  }

  protected ScriptObject() {}

  /** Returns the name, such as {@code Outer+Inner}, of a generated class. */
  public static String scriptName(String javaName) {
    int mark = javaName.indexOf(NUMBER_MARK);
    return javaName
        .substring(PACKAGE.length(), mark < 0 ? javaName.length() : mark)
        .replace('$', '+');
  }

  @Override
  public String toString() {
    return scriptName(getClass().getName());
  }
}
