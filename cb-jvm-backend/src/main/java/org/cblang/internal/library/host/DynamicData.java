package org.cblang.internal.library.host;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.library.numbers.CbDecimal;
import org.cblang.internal.library.ranges.CbIndex;
import org.cblang.internal.library.sequences.CbKeyValuePair;
import org.cblang.internal.library.sequences.IDictionary;
import org.cblang.internal.library.sequences.IEnumerable;
import org.cblang.internal.library.sequences.IList;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.jspecify.annotations.Nullable;

/** Reads the maps, lists and strings behind a {@code dynamic}. Any other object shows nothing. */
public final class DynamicData {
  private DynamicData() {}

  /** A key that a map lacks gives null. */
  public static @Nullable Object member(Budget budget, Object data, String name) {
    if (data instanceof Map) {
      return element(budget, data, name);
    }
    if (data instanceof CbKeyValuePair<?, ?> entry
        && (name.equals("Key") || name.equals("Value"))) {
      return name.equals("Key") ? entry.get_Key() : entry.get_Value();
    }
    if (data instanceof String text && name.equals("Length")) {
      return text.length();
    }
    if (data.getClass().isArray() && (name.equals("Length") || name.equals("Count"))) {
      return RuntimeArrays.length(data);
    }
    if (data instanceof Collection<?> items && name.equals("Count")) {
      budget.hostCall();
      return items.size();
    }
    throw refusal(data, "has no member '" + name + "'");
  }

  public static @Nullable Object element(Budget budget, Object data, @Nullable Object index) {
    if (data instanceof Map) {
      return find(
          budget,
          Items.cast(Objects.requireNonNull(IDictionary.of(data))),
          Require.notNull(index, "key"));
    }
    if (data instanceof String text) {
      return text.charAt(position(budget, index, text.length()));
    }
    if (data instanceof List || data.getClass().isArray()) {
      IList<?> list = Objects.requireNonNull(IList.of(data));
      return list.get_Item(budget, position(budget, index, list.get_Count(budget)));
    }
    throw refusal(data, "cannot be indexed");
  }

  /** A number finds the key of its value, whichever box holds that. */
  private static @Nullable Object find(Budget budget, IDictionary<Object, Object> map, Object key) {
    if (key instanceof String || HostItems.exactly(budget, key) == null) {
      Object value = map.find(budget, key);
      return value == Items.MISSING ? null : value;
    }
    try (Walk entries = Walk.over(budget, map, "map")) {
      while (entries.next()) {
        if (entries.item() instanceof CbKeyValuePair<?, ?> entry
            && DynamicOperators.areEqual(budget, key, entry.get_Key())) {
          return entry.get_Value();
        }
      }
    }
    return null;
  }

  private static int position(Budget budget, @Nullable Object index, int length) {
    if (index instanceof CbIndex relative) {
      return relative.GetOffset(length);
    }
    BigInteger whole =
        DynamicConversions.toWhole(
            budget, DynamicConversions.toExact(budget, Require.notNull(index, "index")), false);
    return whole.bitLength() < Integer.SIZE ? whole.intValue() : -1;
  }

  /** Returns what {@code foreach} and queries go through. A host's other iterables are no data. */
  public static Object sequence(Object data) {
    if (data instanceof Collection
        || data instanceof Map
        || data instanceof String
        || data instanceof IEnumerable
        || data.getClass().isArray()) {
      return data;
    }
    throw refusal(data, "is no list");
  }

  public static boolean contains(Budget budget, Object items, @Nullable Object wanted) {
    return indexOf(budget, items, wanted) >= 0;
  }

  public static int indexOf(Budget budget, Object items, @Nullable Object wanted) {
    try (Walk walk = Walk.over(budget, items, "source")) {
      for (int index = 0; walk.next(); index++) {
        if (DynamicOperators.areEqual(budget, walk.item(), wanted)) {
          return index;
        }
      }
    }
    return -1;
  }

  public static @Nullable Object sum(Budget budget, Object numbers) {
    return total(budget, numbers, false);
  }

  public static @Nullable Object average(Budget budget, Object numbers) {
    return total(budget, numbers, true);
  }

  /** Skips nulls, as the overloads for nullable numbers do. */
  private static @Nullable Object total(Budget budget, Object numbers, boolean divides) {
    Object sum = 0;
    double count = 0;
    try (Walk walk = Walk.over(budget, numbers, "source")) {
      while (walk.next()) {
        Object number = walk.item();
        if (number instanceof String) {
          throw refusal(number, "is no number");
        }
        if (number != null) {
          sum = DynamicOperators.apply(budget, sum, "+", number);
          count++;
        }
      }
    }
    return !divides ? sum : count == 0 ? null : DynamicOperators.apply(budget, sum, "/", count);
  }

  private static CbInvalidOperationException refusal(Object data, String reason) {
    return new CbInvalidOperationException("A dynamic " + kindOf(data) + " " + reason + ".");
  }

  /** Names a value for a message, as the author of the data would. */
  static String kindOf(@Nullable Object data) {
    if (data == null) {
      return "null";
    } else if (data instanceof String) {
      return "string";
    } else if (data instanceof Boolean) {
      return "bool";
    } else if (data instanceof Number || data instanceof CbDecimal) {
      return "number";
    }
    return data instanceof Map
        ? "map"
        : data instanceof Collection || data.getClass().isArray() ? "list" : "object";
  }
}
