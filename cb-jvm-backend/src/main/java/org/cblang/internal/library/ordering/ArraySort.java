package org.cblang.internal.library.ordering;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.jspecify.annotations.Nullable;

/** Sorts a part of an array of any type, and moves the elements of another, if any, with it. */
public final class ArraySort extends IntroSort {
  private final Budget budget;
  private final Object keys;
  private final @Nullable Object companions;
  private final Order order;

  private ArraySort(Budget budget, Object keys, @Nullable Object companions, Order order) {
    this.budget = budget;
    this.keys = keys;
    this.companions = companions;
    this.order = order;
  }

  public static void sort(
      Budget budget, Object keys, @Nullable Object companions, int start, int count, Order order) {
    // Equal integers cannot be told apart, so a faster sort gives the same result.
    if (!order.isDefault()
        || companions != null
        || !IntegerSort.trySort(budget, keys, start, count)) {
      new ArraySort(budget, keys, companions, order).sort(start, count);
    }
  }

  @Override
  protected int compare(int one, int other) {
    return order.compare(budget, RuntimeArrays.get(keys, one), RuntimeArrays.get(keys, other));
  }

  @Override
  protected void swap(int one, int other) {
    swap(keys, one, other);
    if (companions != null) {
      swap(companions, one, other);
    }
  }

  public static void reverse(Budget budget, Object array, int start, int count) {
    for (int low = start, high = start + count - 1; low < high; low++, high--) {
      budget.step();
      swap(array, low, high);
    }
  }

  private static void swap(Object array, int one, int other) {
    Object moved = RuntimeArrays.get(array, one);
    RuntimeArrays.set(array, one, RuntimeArrays.get(array, other));
    RuntimeArrays.set(array, other, moved);
  }
}
