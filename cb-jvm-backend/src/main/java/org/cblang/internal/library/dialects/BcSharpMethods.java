package org.cblang.internal.library.dialects;

import java.util.Objects;
import org.cblang.internal.library.objects.ObjectMethods;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.text.StrictStringMethods;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of BC#'s built-in types. */
public final class BcSharpMethods {
  private BcSharpMethods() {}

  public static int get_Length(String text) {
    return text.length();
  }

  @Signature("string toString()")
  public static String toString(Budget budget, int value) {
    return Costs.made(budget, Integer.toString(value));
  }

  public static char get_Item(String text, int index) {
    return StrictStringMethods.get_Item(text, index);
  }

  @Signature("string toString()")
  public static String toString(Budget budget, char value) {
    return Costs.made(budget, String.valueOf(value));
  }

  @Signature("string toString()")
  public static String toString(boolean value) {
    return Boolean.toString(value);
  }

  @Signature("string toString()")
  public static String toString(String value) {
    return Objects.requireNonNull(value);
  }

  @Signature("virtual string toString()")
  public static @Nullable String toString(Budget budget, Object value) {
    return value instanceof Boolean ? value.toString() : ObjectMethods.ToString(budget, value);
  }
}
