package org.cblang.internal.library.host;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.library.collections.CbDictionary;
import org.cblang.internal.library.collections.CbHashSet;
import org.cblang.internal.library.collections.CbList;
import org.cblang.internal.library.core.JavaValues;
import org.cblang.internal.library.sequences.CbKeyValuePair;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.time.CbDateTimeOffset;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.CbByte;
import org.jspecify.annotations.Nullable;

/** Gives items the Java class that a host's collection, or a query over one, expects. */
public final class HostItems {
  private HostItems() {}

  /**
   * Returns the equal value of an element type, if there is one; else the value, which then finds
   * nothing.
   */
  public static @Nullable Object asItem(
      Budget budget, @Nullable Object value, RuntimeType element) {
    Class<?> wanted = element.javaClass();
    if (value == null || wanted.isInstance(value)) {
      return value;
    }
    if (value instanceof CbDateTimeOffset moment
        && (wanted == Instant.class || wanted == ZonedDateTime.class)) {
      return wanted == Instant.class ? moment.toInstant() : Twins.toZonedDateTime(moment);
    }
    BigDecimal number = exactly(budget, value);
    Object item = number == null ? Twins.toJava(budget, value) : asNumber(number, wanted);
    boolean isSame = wanted.isInstance(item) && (number == null || isEqual(budget, number, item));
    return isSame ? item : value;
  }

  public static @Nullable List<@Nullable Object> asItems(
      Budget budget, @Nullable Object values, RuntimeType element) {
    if (values == null) {
      return null;
    }
    List<@Nullable Object> items = new ArrayList<>();
    try (Walk walk = Walk.over(budget, values, "items")) {
      while (walk.next()) {
        Costs.slots(budget, 1);
        items.add(asItem(budget, walk.item(), element));
      }
    }
    return items;
  }

  /** Copies a sequence of the JDK's values as their twins, or the reverse. */
  public static @Nullable CbList<?> toListOf(
      Budget budget, @Nullable Object source, RuntimeType element) {
    if (source == null) {
      return null;
    }
    CbList<Object> list = CbList.of(budget, element);
    try (Walk walk = Walk.over(budget, source, "source")) {
      while (walk.next()) {
        list.addItem(budget, Items.cast(twin(budget, walk.item(), element)));
      }
    }
    return list;
  }

  public static @Nullable Object toArrayOf(
      Budget budget, @Nullable Object source, RuntimeType element) {
    CbList<?> list = toListOf(budget, source, element);
    return list == null ? null : list.toTypedArray(budget);
  }

  public static @Nullable Set<?> toSetOf(
      Budget budget, @Nullable Object source, RuntimeType element) {
    CbList<?> list = toListOf(budget, source, element);
    return list == null
        ? null
        : new CbHashSet<Object>(budget, RuntimeType.of(CbHashSet.class, element), list);
  }

  /** Copies a dictionary, whose entries become ones of the type {@code pair}. */
  public static @Nullable Map<?, ?> toMapOf(
      Budget budget, @Nullable Object source, RuntimeType pair) {
    if (source == null) {
      return null;
    }
    CbDictionary<Object, Object> map =
        CbDictionary.of(budget, pair.argument(0), pair.argument(1), null);
    try (Walk walk = Walk.over(budget, source, "source")) {
      while (walk.next()) {
        CbKeyValuePair<?, ?> entry = (CbKeyValuePair<?, ?>) Objects.requireNonNull(walk.item());
        map.setValue(
            budget,
            Items.cast(twin(budget, entry.get_Key(), pair.argument(0))),
            Items.cast(twin(budget, entry.get_Value(), pair.argument(1))));
      }
    }
    return map;
  }

  private static @Nullable Object twin(Budget budget, @Nullable Object value, RuntimeType type) {
    return type.cast(DynamicConversions.adapt(budget, value, type));
  }

  /** Returns any finite number as the decimal digits that it prints as; null for all else. */
  public static @Nullable BigDecimal exactly(Budget budget, @Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return Double.isFinite(((Number) value).doubleValue())
          ? new BigDecimal(value.toString())
          : null;
    }
    return value != null && Comparisons.normalized(budget, value) instanceof BigDecimal number
        ? number
        : null;
  }

  private static boolean isEqual(Budget budget, BigDecimal number, @Nullable Object item) {
    BigDecimal other = exactly(budget, item);
    return other != null && JavaValues.compare(budget, number, other) == 0;
  }

  private static Object asNumber(BigDecimal number, Class<?> wanted) {
    if (wanted == Double.class) {
      return number.doubleValue();
    } else if (wanted == Float.class) {
      return number.floatValue();
    } else if (Math.abs((long) number.scale()) > Short.MAX_VALUE) {
      return number; // Its whole digits would take too long to write out.
    } else if (wanted == Long.class) {
      return number.longValue();
    } else if (wanted == Integer.class) {
      return number.intValue();
    } else if (wanted == Short.class) {
      return number.shortValue();
    } else if (wanted == Byte.class) {
      return number.byteValue();
    }
    return wanted == BigInteger.class ? number.toBigInteger() : number;
  }

  /**
   * Returns a host's {@code BigDecimal}s as decimals, and its bytes and shorts as ints, to add them
   * up.
   */
  public static List<@Nullable Object> asSummands(Budget budget, @Nullable Object source) {
    List<@Nullable Object> numbers = new ArrayList<>();
    try (Walk walk = Walk.over(budget, source, "source")) {
      while (walk.next()) {
        Costs.slots(budget, 2);
        Object item = walk.item();
        numbers.add(
            item instanceof Short || item instanceof Byte || item instanceof CbByte
                ? (Object) ((Number) item).intValue()
                : Twins.toDotNet(budget, item));
      }
    }
    return numbers;
  }
}
