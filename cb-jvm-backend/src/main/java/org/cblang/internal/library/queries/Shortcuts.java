package org.cblang.internal.library.queries;

import java.util.Collection;
import org.cblang.internal.library.collections.CbList;
import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.hashing.CbEqualityComparer;
import org.cblang.internal.library.sequences.CollectionMembers;
import org.cblang.internal.library.sequences.IList;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.untyped.UntypedCollection;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * Asks a sequence for one thing, in the way that .NET would: by its place in a list, by a query's
 * own means, or else by reading. What is not there is {@link Items#MISSING}.
 */
public final class Shortcuts {
  private Shortcuts() {}

  /** Returns the number of items if that takes no enumeration, or else -1. */
  public static int knownCount(Budget budget, Object source) {
    if (!(source instanceof Query query)) {
      return collectionCount(budget, source);
    }
    int nested = budget.nest();
    int count = query.knownCount(budget);
    budget.unnest(nested);
    return count;
  }

  /** Returns how many items a collection of any kind has; -1 for any other sequence. */
  public static int collectionCount(Budget budget, Object source) {
    int count = Views.count(budget, source);
    return count < 0 && source instanceof UntypedCollection untyped
        ? untyped.untypedCount(budget)
        : count;
  }

  public static long count(Budget budget, Object source) {
    if (!(source instanceof Query query)) {
      int known = collectionCount(budget, source);
      return known >= 0 ? known : countByReading(budget, source);
    }
    int nested = budget.nest();
    long count = query.count(budget);
    budget.unnest(nested);
    return count;
  }

  public static @Nullable Object at(Budget budget, Object source, int index) {
    if (index < 0) {
      return Items.MISSING;
    }
    if (source instanceof Query query) {
      int nested = budget.nest();
      Object item = query.at(budget, index);
      budget.unnest(nested);
      return item;
    }
    IList<?> list = Views.asList(source);
    if (list == null) {
      return atByReading(budget, source, index);
    }
    return index < list.get_Count(budget) ? list.get_Item(budget, index) : Items.MISSING;
  }

  public static @Nullable Object last(Budget budget, Object source) {
    if (source instanceof Query query) {
      int nested = budget.nest();
      Object item = query.last(budget);
      budget.unnest(nested);
      return item;
    }
    IList<?> list = Views.asList(source);
    return list == null
        ? lastByReading(budget, source)
        : at(budget, list, list.get_Count(budget) - 1);
  }

  /** Tests a list from its end, and anything else from its start. */
  public static @Nullable Object last(Budget budget, Object source, Delegate1 predicate) {
    IList<?> list = Views.asList(source);
    if (list != null) {
      for (int i = list.get_Count(budget) - 1; i >= 0; i--) {
        Object item = list.get_Item(budget, i);
        if (Items.test(budget, predicate, item)) {
          return item;
        }
      }
      return Items.MISSING;
    }
    Object last = Items.MISSING;
    try (Walk items = Walk.over(budget, source, "source")) {
      while (items.next()) {
        Object item = items.item();
        last = Query.test(budget, predicate, item) ? item : last;
      }
    }
    return last;
  }

  /** A collection decides for itself what is equal. */
  public static boolean contains(
      Budget budget, Object source, RuntimeType type, @Nullable Object value) {
    if (source instanceof Query query) {
      int nested = budget.nest();
      boolean found = query.contains(budget, value);
      budget.unnest(nested);
      return found;
    }
    if (source instanceof CollectionMembers<?> || source instanceof Collection<?>) {
      return Views.members(source).Contains(budget, Items.cast(value));
    }
    return containsByReading(budget, source, type, value, null);
  }

  static Query slice(Budget budget, RuntimeType element, Object source, long skip, long take) {
    if (!(source instanceof Query query)) {
      return new Slice(budget, element, source, skip, take);
    }
    int nested = budget.nest();
    Query slice = query.slice(budget, skip, take);
    budget.unnest(nested);
    return slice;
  }

  static long countByReading(Budget budget, Object source) {
    long count = 0;
    try (Walk items = Walk.over(budget, source, "source")) {
      while (items.next()) {
        count++;
      }
    }
    return count;
  }

  static @Nullable Object atByReading(Budget budget, Object source, int index) {
    try (Walk items = Walk.over(budget, source, "source")) {
      for (int i = 0; items.next(); i++) {
        if (i == index) {
          return items.item();
        }
      }
    }
    return Items.MISSING;
  }

  static @Nullable Object lastByReading(Budget budget, Object source) {
    Object last = Items.MISSING;
    try (Walk items = Walk.over(budget, source, "source")) {
      while (items.next()) {
        last = items.item();
      }
    }
    return last;
  }

  public static boolean containsByReading(
      Budget budget,
      Object source,
      RuntimeType type,
      @Nullable Object value,
      @Nullable IEqualityComparer<?> comparer) {
    try (Walk items = Walk.over(budget, source, "source")) {
      while (items.next()) {
        if (CbEqualityComparer.equal(budget, comparer, type, items.item(), value)) {
          return true;
        }
      }
    }
    return false;
  }

  public static CbList<Object> toList(Budget budget, RuntimeType element, Iterable<?> source) {
    CbList<Object> list = CbList.of(budget, element);
    list.set_Capacity(budget, Math.max(knownCount(budget, source), 0));
    list.AddRange(budget, source);
    return list;
  }
}
