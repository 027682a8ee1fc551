package org.cblang.internal.library.queries;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** A query that works out all of its items at its first move. */
abstract class Buffered extends Query {
  private @Nullable Iterable<?> items;

  Buffered(Budget budget, RuntimeType element) {
    super(budget, element);
  }

  abstract Iterable<?> prepare(Budget budget);

  @Override
  final boolean advance(Budget budget) {
    if (items == null) {
      items = prepare(budget);
    }
    return pull(budget, items) && give(pulled(budget));
  }

  @Override
  final boolean skipsForSelect() {
    return true;
  }
}
