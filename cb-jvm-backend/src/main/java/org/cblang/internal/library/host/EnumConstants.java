package org.cblang.internal.library.host;

import java.util.Objects;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.exception.ExceptionCosts;
import org.cblang.internal.library.formats.IntegerType;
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

  /** Java has no value of an enum beside its constants, so any other position overflows. */
  public static Object at(Budget budget, RuntimeType type, long position) {
    Object[] constants = values(budget, type);
    if (position < 0 || position >= constants.length) {
      throw new CbOverflowException("The host's enum has no constant at this position.");
    }
    return constants[(int) position];
  }

  public static Object toObject(Budget budget, RuntimeType type, @Nullable Object value) {
    return at(budget, type, position(type, value));
  }

  public static boolean isDefined(Budget budget, RuntimeType type, @Nullable Object value) {
    return value instanceof String name
        ? name.equals(name.strip()) && find(budget, type, name, false) != null
        : name(budget, type, value) != null;
  }

  /** Returns the name of a constant, or of the one at a position; null if there is none. */
  public static @Nullable String name(Budget budget, RuntimeType type, @Nullable Object value) {
    long position = position(type, value);
    String[] names = names(budget, type);
    return position >= 0 && position < names.length ? names[(int) position] : null;
  }

  private static long position(RuntimeType type, @Nullable Object value) {
    Object given = Require.notNull(value, "value");
    if (type.isInstance(given)) {
      return Objects.requireNonNull(Comparisons.ordinal((Enum<?>) given));
    }
    if (IntegerType.ofBox(given.getClass()) == null) {
      throw new CbArgumentException("The value must be of the enum, or an integer.", "value");
    }
    return ((Number) given).longValue();
  }
}
