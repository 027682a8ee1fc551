package org.cblang.internal.library.numbers;

import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.tuples.ValueTuple2;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;

/** Makes the tuples of two like values that {@code DivRem} and {@code SinCos} return. */
final class Pairs {
  private Pairs() {}

  static ValueTuple2<?, ?> of(Budget budget, RuntimeType type, Object first, Object second) {
    Costs.slots(budget, 4);
    return new ValueTuple2<>(RuntimeType.of(ValueTuple2.class, type, type), first, second);
  }
}
