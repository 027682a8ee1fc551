package org.cblang.internal.library.queries;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.library.collections.CbList;
import org.cblang.internal.library.core.IComparer;
import org.cblang.internal.library.ordering.IntegerSort;
import org.cblang.internal.library.ordering.IntroSort;
import org.cblang.internal.library.ordering.Order;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** A sequence in the order of one or more keys. Ties stay as they were. */
final class Ordered extends Buffered implements IOrderedEnumerable<@Nullable Object> {
  private final Iterable<?> source;

  /** The order whose ties this one breaks. */
  private final @Nullable Ordered coarser;

  /** Null if the items are their own keys. */
  private final @Nullable Delegate1 keySelector;

  private final Order order;
  private final boolean descending;

  Ordered(
      Budget budget,
      RuntimeType element,
      Iterable<?> source,
      @Nullable Ordered coarser,
      @Nullable Delegate1 keySelector,
      Order order,
      boolean descending) {
    super(budget, element);
    this.source = source;
    this.coarser = coarser;
    this.keySelector = keySelector;
    this.order = order;
    this.descending = descending;
  }

  @Override
  public IOrderedEnumerable<@Nullable Object> thenBy(
      Budget budget,
      RuntimeType key,
      Delegate1 keySelector,
      @Nullable IComparer<?> comparer,
      boolean descending) {
    return new Ordered(
        budget,
        element(),
        source,
        this,
        Require.notNull(keySelector, "keySelector"),
        Order.of(comparer, key),
        descending);
  }

  private List<Ordered> levels(Budget budget) {
    List<Ordered> levels = new ArrayList<>();
    for (Ordered level = this; level != null; level = level.coarser) {
      Costs.slots(budget, 1);
      levels.add(level);
    }
    Collections.reverse(levels);
    return levels;
  }

  private @Nullable Object key(Budget budget, @Nullable Object item) {
    budget.step();
    return keySelector == null ? item : keySelector.invoke(budget, item);
  }

  private int compare(Budget budget, @Nullable Object one, @Nullable Object other) {
    int sign = Integer.signum(order.compare(budget, one, other));
    return descending ? -sign : sign;
  }

  @Override
  Iterable<?> prepare(Budget budget) {
    CbList<Object> items = Shortcuts.toList(budget, element(), source);
    int count = items.size();
    List<Ordered> levels = levels(budget);
    @Nullable Object[][] keys = new Object[levels.size()][];
    for (int level = 0; level < keys.length; level++) {
      budget.allocate(Integer.BYTES);
      keys[level] = levels.get(level).keys(budget, items);
    }
    budget.allocate((long) Long.BYTES * count);
    long[] places = new long[count];
    if (keys.length == 1
        && order.isDefault()
        && IntegerSort.holdsIntegers(budget, keys[0], 0, count)) {
      sortByIntegers(budget, keys[0], places);
    } else {
      sortByKeys(budget, levels, keys, places);
    }
    return new AbstractList<Object>() {
      @Override
      public Object get(int index) {
        return items.get((int) places[index]);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  private @Nullable Object[] keys(Budget budget, List<Object> items) {
    // Only a selector can make new boxes.
    budget.allocate((long) (keySelector == null ? Integer.BYTES : 2 * Long.BYTES) * items.size());
    @Nullable Object[] keys = new Object[items.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(budget, items.get(i));
    }
    return keys;
  }

  /** With its key in the high half, a place sorts as a plain number. */
  private void sortByIntegers(Budget budget, @Nullable Object[] keys, long[] places) {
    for (int i = 0; i < places.length; i++) {
      int key = (Integer) Objects.requireNonNull(keys[i]);
      places[i] = (long) (descending ? ~key : key) << Integer.SIZE | i;
    }
    IntegerSort.sort(budget, places, 0, places.length);
  }

  private static void sortByKeys(
      Budget budget, List<Ordered> levels, @Nullable Object[][] keys, long[] places) {
    for (int i = 0; i < places.length; i++) {
      places[i] = i;
    }
    new IntroSort() {
      @Override
      protected int compare(int one, int other) {
        int left = (int) places[one];
        int right = (int) places[other];
        for (int level = 0; left != right && level < keys.length; level++) {
          int sign = levels.get(level).compare(budget, keys[level][left], keys[level][right]);
          if (sign != 0) {
            return sign;
          }
        }
        return left - right;
      }

      @Override
      protected void swap(int one, int other) {
        long moved = places[one];
        places[one] = places[other];
        places[other] = moved;
      }
    }.sort(0, places.length);
  }

  @Override
  int knownCount(Budget budget) {
    return Shortcuts.knownCount(budget, source);
  }

  @Override
  long count(Budget budget) {
    return Shortcuts.count(budget, source);
  }

  @Override
  @Nullable Object at(Budget budget, int index) {
    return index == 0 ? end(budget, false) : super.at(budget, index);
  }

  @Override
  @Nullable Object last(Budget budget) {
    return end(budget, true);
  }

  /** Finds the first or the last item in one pass, without sorting. */
  private @Nullable Object end(Budget budget, boolean last) {
    List<Ordered> levels = levels(budget);
    @Nullable Object[] bestKeys = new Object[levels.size()];
    Object best = Items.MISSING;
    try (Walk items = Walk.over(budget, source, "source")) {
      while (items.next()) {
        Object item = items.item();
        int level = 0;
        int sign = 0;
        for (; best != Items.MISSING && sign == 0 && level < bestKeys.length; level++) {
          Object key = levels.get(level).key(budget, item);
          sign = levels.get(level).compare(budget, key, bestKeys[level]);
          if (last ? sign > 0 : sign < 0) {
            bestKeys[level] = key;
          }
        }
        if (best == Items.MISSING || (last ? sign >= 0 : sign < 0)) {
          best = item;
          for (; level < bestKeys.length; level++) {
            bestKeys[level] = levels.get(level).key(budget, item);
          }
        }
      }
    }
    return best;
  }

  @Override
  public RuntimeType runtimeType() {
    return RuntimeType.of(IOrderedEnumerable.class, element());
  }
}
