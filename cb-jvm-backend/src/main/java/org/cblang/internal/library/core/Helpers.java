package org.cblang.internal.library.core;

import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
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

  public static int hashOfString(Budget budget, @Nullable String text) {
    Costs.compare(budget, text);
    return text == null ? 0 : text.hashCode();
  }

  public static int hashOfType(@Nullable RuntimeType type) {
    return type == null ? 0 : type.hashCode();
  }
}
