package org.cblang.internal.library.collections;

import java.util.List;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** The searches that lists and arrays share. A predicate may shorten a list meanwhile. */
public final class ListSearch {
  private ListSearch() {}

  public static int indexOf(
      Budget budget,
      List<?> items,
      RuntimeType type,
      @Nullable Object value,
      int start,
      int count) {
    requireForward(start, count, items.size());
    for (int i = start; i < start + count && i < items.size(); i++) {
      budget.step();
      if (Values.equal(budget, type, items.get(i), value)) {
        return i;
      }
    }
    return -1;
  }

  public static int lastIndexOf(
      Budget budget,
      List<?> items,
      RuntimeType type,
      @Nullable Object value,
      int start,
      int count) {
    requireBackward(start, count, items.size());
    for (int i = start; i > start - count && i < items.size(); i--) {
      budget.step();
      if (Values.equal(budget, type, items.get(i), value)) {
        return i;
      }
    }
    return -1;
  }

  public static int findIndex(
      Budget budget, List<?> items, int start, int count, @Nullable Delegate1 match) {
    requireForward(start, count, items.size());
    Delegate1 test = Require.notNull(match, "match");
    for (int i = start; i < start + count && i < items.size(); i++) {
      if (Items.test(budget, test, items.get(i))) {
        return i;
      }
    }
    return -1;
  }

  public static int findLastIndex(
      Budget budget, List<?> items, int start, int count, @Nullable Delegate1 match) {
    Delegate1 test = Require.notNull(match, "match");
    requireBackward(start, count, items.size());
    for (int i = start; i > start - count && i < items.size(); i--) {
      if (Items.test(budget, test, items.get(i))) {
        return i;
      }
    }
    return -1;
  }

  public static @Nullable Object find(
      Budget budget, List<?> items, RuntimeType type, @Nullable Delegate1 match) {
    return itemOrDefault(items, findIndex(budget, items, 0, items.size(), match), type);
  }

  public static @Nullable Object findLast(
      Budget budget, List<?> items, RuntimeType type, @Nullable Delegate1 match) {
    return itemOrDefault(
        items, findLastIndex(budget, items, items.size() - 1, items.size(), match), type);
  }

  private static @Nullable Object itemOrDefault(List<?> items, int index, RuntimeType type) {
    return index >= 0 && index < items.size() ? items.get(index) : type.defaultValue();
  }

  public static <T extends @Nullable Object> CbList<T> findAll(
      Budget budget, List<T> items, RuntimeType type, @Nullable Delegate1 match) {
    Delegate1 test = Require.notNull(match, "match");
    CbList<T> found = CbList.of(budget, type);
    for (int i = 0; i < items.size(); i++) {
      T item = items.get(i);
      if (Items.test(budget, test, item)) {
        found.addItem(budget, item);
      }
    }
    return found;
  }

  public static boolean trueForAll(Budget budget, List<?> items, @Nullable Delegate1 match) {
    Delegate1 test = Require.notNull(match, "match");
    for (int i = 0; i < items.size(); i++) {
      if (!Items.test(budget, test, items.get(i))) {
        return false;
      }
    }
    return true;
  }

  public static void requireForward(int start, int count, int size) {
    Require.position(count, size - Require.position(start, size, "startIndex"), "count");
  }

  private static void requireBackward(int start, int count, int size) {
    if (size > 0 || start < -1 || start > 0) {
      Require.position(count, Require.index(start, size, "startIndex") + 1, "count");
    }
  }
}
