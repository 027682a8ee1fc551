package org.cblang.internal.load;

import org.cblang.internal.library.host.JavaForms;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Gives what a script hands to Java by reflection the JDK's classes. The commonest values load no
 * further class.
 */
public final class Results {
  private Results() {}

  /** Converts a number or a date, and copies a collection or an array that holds any. */
  public static @Nullable Object inJava(@Nullable Object value, LoadedProgram program) {
    return value instanceof Object[] || !isJdks(value)
        ? JavaForms.ofResult(value, program.limits())
        : value;
  }

  /** Converts a number or a date, and nothing else. */
  public static @Nullable Object scalarInJava(@Nullable Object value) {
    return isJdks(value) ? value : JavaForms.ofScalar(Budget.NONE, value);
  }

  private static boolean isJdks(@Nullable Object value) {
    return value == null || value.getClass().getClassLoader() == null;
  }
}
