package org.cblang.internal.library;

import java.util.Iterator;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** {@code System.Collections.Stack}. */
public final class CbStack implements Iterable<@Nullable Object> {
  private final Ring items = new Ring("Stack");

  public CbStack() {}

  public CbStack(int capacity) {
    Require.notNegative(capacity, "capacity");
  }

  public CbStack(Budget budget, Object collection) {
    for (Object item : Sequences.elements(collection)) {
      budget.steps(1);
      Push(budget, item);
    }
  }

  public int get_Count() {
    return items.size();
  }

  public void Push(Budget budget, @Nullable Object item) {
    items.addFirst(budget, item);
  }

  public @Nullable Object Pop() {
    return items.removeFirst();
  }

  public @Nullable Object Peek() {
    return items.first();
  }

  public boolean Contains(Budget budget, @Nullable Object item) {
    return items.contains(budget, item);
  }

  public void Clear(Budget budget) {
    items.clear(budget);
  }

  public @Nullable Object[] ToArray(Budget budget) {
    return items.toArray(budget);
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return items.iterator();
  }

  @Override
  public String toString() {
    return Text.typeName(getClass());
  }
}
