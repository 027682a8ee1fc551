package org.cblang.internal.library;

import java.util.Iterator;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** {@code System.Collections.Queue}. */
public final class CbQueue implements Iterable<@Nullable Object> {
  private final Ring items = new Ring("Queue");

  public CbQueue() {}

  public CbQueue(int capacity) {
    Require.notNegative(capacity, "capacity");
  }

  public CbQueue(Budget budget, Object collection) {
    for (Object item : Sequences.elements(collection)) {
      budget.steps(1);
      Enqueue(budget, item);
    }
  }

  public int get_Count() {
    return items.size();
  }

  public void Enqueue(Budget budget, @Nullable Object item) {
    items.addLast(budget, item);
  }

  public @Nullable Object Dequeue() {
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
