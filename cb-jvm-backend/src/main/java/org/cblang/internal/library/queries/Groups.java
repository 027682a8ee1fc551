package org.cblang.internal.library.queries;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.RuntimeType;
import org.jspecify.annotations.Nullable;

/** The groups of a {@code GroupBy} that the compiler has made a loop of. */
public final class Groups {
  private final Lookup<?, ?> lookup;

  public Groups(Budget budget, RuntimeType key, RuntimeType element) {
    lookup = new Lookup<>(budget, key, element, null);
  }

  public void add(Budget budget, @Nullable Object key, @Nullable Object item) {
    lookup.groupOf(budget, key).append(budget, item);
  }

  public int resultCount() {
    return lookup.size();
  }

  public Object result(int index) {
    return lookup.groupAt(index);
  }
}
