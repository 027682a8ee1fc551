package org.cblang.internal.library.queries;

import java.util.ArrayDeque;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * One sequence after another. However chains are nested, they are read without recursion, so a loop
 * may append a million times.
 */
final class Chain extends Query {
  private static final int PENDING_BYTES = 8;

  private final Object first;
  private final Object second;
  private @Nullable Parts parts;
  private @Nullable Object part;

  Chain(Budget budget, RuntimeType element, Object first, Object second) {
    super(budget, element);
    this.first = first;
    this.second = second;
  }

  /** The sequences that are not chains themselves, from either end. */
  private static final class Parts {
    private final ArrayDeque<Object> pending = new ArrayDeque<>(2);
    private final boolean forward;
    private int deepest = 2;

    Parts(Chain whole, boolean forward) {
      this.forward = forward;
      pending.push(whole);
    }

    @Nullable Object next(Budget budget) {
      Object next = pending.poll();
      while (next instanceof Chain chain) {
        budget.step();
        if (pending.size() == deepest) {
          budget.allocate(PENDING_BYTES);
          deepest++;
        }
        pending.push(forward ? chain.second : chain.first);
        next = forward ? chain.first : chain.second;
      }
      return next;
    }
  }

  @Override
  boolean advance(Budget budget) {
    if (parts == null) {
      parts = new Parts(this, true);
      part = parts.next(budget);
    }
    for (; part != null; part = parts.next(budget)) {
      if (pull(budget, part)) {
        return give(pulled(budget));
      }
      release(budget);
    }
    return false;
  }

  @Override
  int knownCount(Budget budget) {
    long total = 0;
    Parts all = new Parts(this, true);
    for (Object next = all.next(budget); next != null; next = all.next(budget)) {
      int count = Shortcuts.knownCount(budget, next);
      total += count;
      if (count < 0 || total > Integer.MAX_VALUE) {
        return -1;
      }
    }
    return (int) total;
  }

  @Override
  long count(Budget budget) {
    long total = 0;
    Parts all = new Parts(this, true);
    for (Object next = all.next(budget); next != null; next = all.next(budget)) {
      total += Shortcuts.count(budget, next);
    }
    return total;
  }

  @Override
  @Nullable Object last(Budget budget) {
    Parts all = new Parts(this, false);
    for (Object next = all.next(budget); next != null; next = all.next(budget)) {
      Object last = Shortcuts.last(budget, next);
      if (last != Items.MISSING) {
        return last;
      }
    }
    return Items.MISSING;
  }

  @Override
  boolean skipsForSelect() {
    return true;
  }
}
