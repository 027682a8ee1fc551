package org.cblang.internal.library.numbers;

import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.formats.NumberParser;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of {@code bool}. */
public final class BooleanMembers {
  private BooleanMembers() {}

  public static String get_TrueString() {
    return Text.of(true);
  }

  public static String get_FalseString() {
    return Text.of(false);
  }

  public static boolean Parse(Budget budget, @Nullable String value) {
    return NumberParser.parseBool(budget, value);
  }

  @Signature("static bool TryParse(string value, out bool result)")
  public static boolean tryParse(Budget budget, @Nullable String value, Ref<Boolean> result) {
    Boolean parsed = NumberParser.tryBool(budget, value);
    result.set(parsed != null && parsed);
    return parsed != null;
  }

  @Signature("string ToString()")
  public static String text(boolean value) {
    return Text.of(value);
  }

  @Signature("string ToString(IFormatProvider provider)")
  public static String text(boolean value, @Nullable CbFormatProvider provider) {
    return Text.of(value);
  }

  @Signature("int CompareTo(bool value)")
  public static int compare(boolean value, boolean other) {
    return Boolean.compare(value, other);
  }

  @Signature("int CompareTo(object obj)")
  public static int compareToObject(boolean value, @Nullable Object other) {
    return other == null ? 1 : compare(value, Scalar.requireSameType(Boolean.class, other));
  }

  @Signature("bool Equals(bool obj)")
  public static boolean equal(boolean value, boolean other) {
    return value == other;
  }

  @Signature("bool Equals(object obj)")
  public static boolean equalsObject(boolean value, @Nullable Object other) {
    return other instanceof Boolean box && value == box;
  }
}
