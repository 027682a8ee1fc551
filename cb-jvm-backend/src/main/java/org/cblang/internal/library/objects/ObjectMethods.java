package org.cblang.internal.library.objects;

import java.util.Objects;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.MutableStruct;
import org.cblang.internal.runtime.types.ScriptObject;
import org.jspecify.annotations.Nullable;

/** The virtual methods of {@code object}. */
public final class ObjectMethods {
  private ObjectMethods() {}

  public static @Nullable String ToString(Budget budget, Object value) {
    // A script's own method has paid for its result, which may be null.
    return value instanceof ScriptObject
        ? MutableStruct.receiver(budget, value).toString()
        : Text.of(budget, Objects.requireNonNull(value));
  }

  public static boolean Equals(Budget budget, Object value, @Nullable Object obj) {
    return Values.equal(budget, Objects.requireNonNull(value), obj);
  }

  public static int GetHashCode(Budget budget, Object value) {
    if (Objects.requireNonNull(value) instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    return value instanceof Character c ? c | (c << Character.SIZE) : Values.hash(budget, value);
  }
}
