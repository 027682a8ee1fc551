package org.cblang.internal.runtime.intrinsics;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * Makes the instantiations of one generic class for one program. Generic code mostly asks for the
 * same one again and again, so the last is kept. Threads may race, and each use their own.
 */
@SuppressWarnings("ReferenceEquality") // A miss only makes an equal type.
public final class Instantiator {
  private static final int TYPE_BYTES = 96;

  private final Class<?> generic;
  private @Nullable RuntimeType last;

  public Instantiator(RuntimeType definition) {
    this.generic = definition.javaClass();
  }

  public RuntimeType withOne(Budget budget, RuntimeType argument) {
    RuntimeType known = last;
    return known != null && known.argument(0) == argument ? known : make(budget, argument);
  }

  public RuntimeType withTwo(Budget budget, RuntimeType first, RuntimeType second) {
    RuntimeType known = last;
    return known != null && known.argument(0) == first && known.argument(1) == second
        ? known
        : make(budget, first, second);
  }

  public RuntimeType withAll(Budget budget, RuntimeType[] arguments) {
    RuntimeType known = last;
    for (int i = 0; known != null && i < arguments.length; i++) {
      known = known.argument(i) == arguments[i] ? known : null;
    }
    return known != null ? known : make(budget, arguments);
  }

  private RuntimeType make(Budget budget, RuntimeType... arguments) {
    budget.allocate(TYPE_BYTES);
    RuntimeType made = RuntimeType.of(generic, arguments);
    last = made;
    return made;
  }
}
