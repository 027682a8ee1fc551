package org.cblang.internal.library.queries;

import java.util.Iterator;
import java.util.Objects;
import org.cblang.internal.library.sequences.EnumeratorIterator;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.sequences.YieldIterator;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * A lazy sequence over another. An operator captures its arguments in a subclass, and keeps the
 * state of one enumeration in fields.
 *
 * <p>.NET's queries skip work where they can, which a script sees in how often its functions run. A
 * subclass that .NET would give such a shortcut overrides the methods that {@link Shortcuts} calls.
 */
abstract class Query extends YieldIterator<@Nullable Object> {
  private static final int QUERY_BYTES = 64;

  private final Allowance limits;
  private @Nullable IEnumerator<?> input;
  private boolean finished;

  Query(Budget budget, RuntimeType element) {
    super(element);
    budget.allocate(QUERY_BYTES);
    limits = budget.allowance();
  }

  /** Moves to the next item by {@link #give}, or returns false at the end. */
  abstract boolean advance(Budget budget);

  /** Each query of a chain counts as a level of calls, so a limit comes before the stack ends. */
  @Override
  public final boolean MoveNext(Budget budget) {
    if (finished) {
      return false;
    }
    int nested = budget.nest();
    boolean moved = advance(budget);
    budget.unnest(nested);
    if (!moved) {
      Dispose(budget);
    }
    return moved;
  }

  @Override
  public void Dispose(Budget budget) {
    finished = true;
    release(budget);
  }

  /** Moves in the sequence that is being read, or if there is none starts to read this one. */
  final boolean pull(Budget budget, Object source) {
    if (input == null) {
      input = open(budget, source);
    }
    budget.step();
    return input.MoveNext(budget);
  }

  IEnumerator<?> open(Budget budget, Object source) {
    return Walk.open(budget, source);
  }

  final @Nullable Object pulled(Budget budget) {
    return Objects.requireNonNull(input).get_Current(budget);
  }

  /** Disposes the sequence that is being read. */
  final void release(Budget budget) {
    IEnumerator<?> released = input;
    input = null;
    dispose(budget, released);
  }

  static void dispose(Budget budget, @Nullable IEnumerator<?> enumerator) {
    if (enumerator != null) {
      int nested = budget.nest();
      enumerator.Dispose(budget);
      budget.unnest(nested);
    }
  }

  static boolean test(Budget budget, Delegate1 predicate, @Nullable Object item) {
    return (Boolean) Objects.requireNonNull(predicate.invoke(budget, item));
  }

  /** Returns the number of items if that takes no enumeration, or else -1. */
  int knownCount(Budget budget) {
    return -1;
  }

  long count(Budget budget) {
    int known = knownCount(budget);
    return known >= 0 ? known : Shortcuts.countByReading(budget, this);
  }

  @Nullable Object at(Budget budget, int index) {
    return Shortcuts.atByReading(budget, this, index);
  }

  @Nullable Object last(Budget budget) {
    return Shortcuts.lastByReading(budget, this);
  }

  boolean contains(Budget budget, @Nullable Object value) {
    return Shortcuts.containsByReading(budget, this, element(), value, null);
  }

  Query slice(Budget budget, long skip, long take) {
    return new Slice(budget, element(), this, skip, take);
  }

  /** Tells whether a {@code Select} over this query leaves skipping to it. */
  boolean skipsForSelect() {
    return false;
  }

  @Override
  public final Iterator<@Nullable Object> iterator() {
    return new EnumeratorIterator<>(this, limits);
  }
}
