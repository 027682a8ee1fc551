package org.cblang.internal.library.host;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.ExceptionCosts;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** Lists and parses the constants of a host's enum. */
public final class EnumConstants {
  private EnumConstants() {}

  public static Object[] values(Budget budget, RuntimeType type) {
    Object[] constants = type.javaClass().getEnumConstants();
    Costs.slots(budget, constants.length + 1L);
    return constants;
  }

  public static String[] names(Budget budget, RuntimeType type) {
    Object[] constants = values(budget, type);
    String[] names = new String[constants.length];
    for (int i = 0; i < names.length; i++) {
      names[i] = ((Enum<?>) constants[i]).name();
    }
    return names;
  }

  /** Returns the constant of a name; null if there is none. */
  public static @Nullable Object find(
      Budget budget, RuntimeType type, @Nullable String text, boolean ignoreCase) {
    if (text == null) {
      return null;
    }
    Costs.text(budget, text.length());
    String wanted = text.strip();
    for (Object constant : values(budget, type)) {
      String name = ((Enum<?>) constant).name();
      if (ignoreCase ? name.equalsIgnoreCase(wanted) : name.equals(wanted)) {
        return constant;
      }
    }
    return null;
  }

  public static Object parse(
      Budget budget, RuntimeType type, @Nullable String text, boolean ignoreCase) {
    String name = Require.notNull(text, "value");
    Object constant = find(budget, type, name, ignoreCase);
    if (constant == null) {
      throw new CbArgumentException(
          ExceptionCosts.join("Requested value '", name, "' was not found."));
    }
    return constant;
  }
}
