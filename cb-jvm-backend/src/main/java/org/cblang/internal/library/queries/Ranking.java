package org.cblang.internal.library.queries;

import java.util.Arrays;
import org.cblang.internal.library.numbers.CbDecimal;
import org.cblang.internal.library.numbers.Decimals;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The first few items in the order of a key, for an {@code OrderBy(key).Take(count)} that the
 * compiler has made a loop of. Each item is offered with its key, after all have been added if
 * anyone could tell the difference. Ties stay as they were.
 */
public final class Ranking {
  private static final int FIRST_CAPACITY = 16;
  private static final Object[] NONE = {};
  private static final int BYTES_PER_PLACE = 40;

  /** A slot, and the box that may have been made for it. */
  private static final int BYTES_PER_ITEM = 24;

  private final boolean descending;
  private final @Nullable Object[] best;
  private final long[] integers;
  private CbDecimal @Nullable [] decimals;
  private int ranked;
  private @Nullable Object[] items = NONE;
  private int count;

  public Ranking(Budget budget, int wanted, boolean descending) {
    budget.allocate((long) BYTES_PER_PLACE * wanted);
    this.descending = descending;
    best = new Object[wanted];
    integers = new long[wanted];
  }

  public void add(Budget budget, @Nullable Object item) {
    if (count == items.length) {
      int capacity = Math.max(Math.multiplyExact(count, 3), FIRST_CAPACITY);
      budget.allocate((long) BYTES_PER_ITEM * (capacity - count));
      items = Arrays.copyOf(items, capacity);
    }
    items[count++] = item;
  }

  public int itemCount() {
    return count;
  }

  public @Nullable Object item(int index) {
    return items[index];
  }

  public void offerInteger(@Nullable Object item, long key) {
    long order = descending ? ~key : key;
    int at = ranked;
    if (at == best.length) {
      if (order >= integers[--at]) {
        return;
      }
    } else {
      ranked++;
    }
    for (; at > 0 && order < integers[at - 1]; at--) {
      integers[at] = integers[at - 1];
      best[at] = best[at - 1];
    }
    integers[at] = order;
    best[at] = item;
  }

  /** The bits of a real order as it does, once negative ones are turned round. NaN comes first. */
  public void offerReal(@Nullable Object item, double key) {
    long bits = Double.doubleToRawLongBits(key + 0.0);
    offerInteger(
        item, Double.isNaN(key) ? Long.MIN_VALUE : bits < 0 ? bits ^ Long.MAX_VALUE : bits);
  }

  public void offerDecimal(@Nullable Object item, CbDecimal key) {
    CbDecimal[] keys = decimals != null ? decimals : new CbDecimal[best.length];
    decimals = keys;
    int at = ranked;
    if (at == best.length) {
      if (!precedes(key, keys[--at])) {
        return;
      }
    } else {
      ranked++;
    }
    for (; at > 0 && precedes(key, keys[at - 1]); at--) {
      keys[at] = keys[at - 1];
      best[at] = best[at - 1];
    }
    keys[at] = key;
    best[at] = item;
  }

  private boolean precedes(CbDecimal one, CbDecimal other) {
    return (descending ? Decimals.compare(other, one) : Decimals.compare(one, other)) < 0;
  }

  public int resultCount() {
    return ranked;
  }

  public @Nullable Object result(int index) {
    return best[index];
  }
}
