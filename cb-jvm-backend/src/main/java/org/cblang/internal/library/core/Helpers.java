package org.cblang.internal.library.core;

import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.MutableStruct;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.ScriptObject;
import org.jspecify.annotations.Nullable;

/** The methods behind language constructs, which the checker calls on its own account. */
public final class Helpers {
  private Helpers() {}

  public static String boolText(boolean value) {
    return Text.of(value);
  }

  public static String floatText(float value) {
    return Text.of(value);
  }

  public static String doubleText(double value) {
    return Text.of(value);
  }

  public static String objectText(Budget budget, @Nullable Object value) {
    return Text.of(budget, value);
  }

  public static @Nullable String enumName(@Nullable Object constant) {
    return constant == null ? null : ((Enum<?>) constant).name();
  }

  public static int hashOf(Budget budget, @Nullable Object value) {
    return Values.hash(budget, value);
  }

  /** Takes what is known to be no view, which spares it the slow tests for interfaces. */
  public static int hashOfScripts(Budget budget, @Nullable Object value) {
    return value instanceof ScriptObject
        ? MutableStruct.receiver(budget, value).hashCode()
        : Values.hash(budget, value);
  }

  public static int hashOfLong(long value) {
    return Long.hashCode(value);
  }

  public static int hashOfDouble(double value) {
    return value == 0 ? 0 : Double.hashCode(value);
  }

  /** Does {@code left.Equals(right)}, for which NaN equals itself. */
  public static boolean equalReals(double left, double right) {
    return left == right || (Double.isNaN(left) && Double.isNaN(right));
  }

  public static int hashOfString(Budget budget, @Nullable String text) {
    Costs.compare(budget, text);
    return text == null ? 0 : text.hashCode();
  }

  public static int hashOfType(@Nullable RuntimeType type) {
    return type == null ? 0 : type.hashCode();
  }
}
