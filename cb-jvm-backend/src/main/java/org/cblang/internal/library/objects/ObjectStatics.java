package org.cblang.internal.library.objects;

import org.cblang.internal.library.core.Values;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.View;
import org.jspecify.annotations.Nullable;

/** The static members of {@code object}. */
public final class ObjectStatics {
  private ObjectStatics() {}

  public static boolean Equals(Budget budget, @Nullable Object left, @Nullable Object right) {
    return left == right || (right != null && Values.equal(budget, left, right));
  }

  public static boolean ReferenceEquals(@Nullable Object left, @Nullable Object right) {
    // .NET has one object for each type.
    return View.unwrap(left) == View.unwrap(right)
        || (left instanceof RuntimeType && left.equals(right));
  }
}
