package org.cblang.internal.library.host;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.library.sequences.IEnumerable;
import org.cblang.internal.library.sequences.MappedIterator;
import org.cblang.internal.library.sequences.YieldIterator;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.faults.Faults;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.ScriptObject;
import org.cblang.internal.runtime.values.CbUInt32;
import org.cblang.internal.runtime.values.CbUInt64;
import org.cblang.internal.runtime.values.UnsignedBox;
import org.jspecify.annotations.Nullable;

/** Turns the library's values into the JDK's, where the host gets nothing but an {@code Object}. */
@SuppressWarnings("ReferenceEquality") // A value that needs no converting stays the same object.
public final class JavaForms {
  /** What is nested deeper stays as it is, so that converting needs little stack. */
  private static final int MAX_DEPTH = 32;

  private final Budget budget;

  /** A script may put one collection in many places, or in itself. */
  private final IdentityHashMap<Object, Object> converted = new IdentityHashMap<>(2);

  private JavaForms(Budget budget) {
    this.budget = budget;
  }

  /** Converts a number or a date, and copies a collection or an array that holds any. */
  public static @Nullable Object of(Budget budget, @Nullable Object value) {
    return value != null && holdsValues(value)
        ? new JavaForms(budget).convert(value, 0)
        : ofScalar(budget, value);
  }

  /** Does the same where the result must stay iterable, as the copy of a dictionary is not. */
  public static @Nullable Object ofSequence(Budget budget, @Nullable Object value) {
    return value instanceof Map ? value : of(budget, value);
  }

  /** Does as {@link #of} once a call has ended, on the limits of its program. */
  public static @Nullable Object ofResult(@Nullable Object value, Allowance limits) {
    if (value == null || !holdsValues(value)) {
      return ofScalar(Budget.NONE, value);
    }
    Budget budget = limits.enter();
    long opened = budget.open();
    try {
      return of(budget, value);
    } catch (RuntimeException thrown) {
      // A view may have run the script's code.
      throw Faults.escape(thrown);
    } finally {
      budget.close(opened);
    }
  }

  /** Does as {@link #ofSequence} once a call has ended. */
  public static @Nullable Object ofSequenceResult(@Nullable Object value, Allowance limits) {
    return value instanceof Map ? value : ofResult(value, limits);
  }

  /** Does as {@link #of} with a key or an item, unless its collection is a script's. */
  public static @Nullable Object forCollection(
      Budget budget, @Nullable Object collection, @Nullable Object value) {
    return collection == null || collection instanceof ScriptObject || isLibrarys(collection)
        ? value
        : of(budget, value);
  }

  /** Converts a number or a date, and nothing else. */
  public static @Nullable Object ofScalar(Budget budget, @Nullable Object value) {
    if (value == null || !isLibrarys(value)) {
      return value;
    } else if (value instanceof CbUInt64) {
      return new BigInteger(value.toString());
    } else if (value instanceof UnsignedBox<?> number) {
      return value instanceof CbUInt32 ? (Object) number.longValue() : (Object) number.intValue();
    }
    return Twins.toJava(budget, value);
  }

  private static boolean isLibrarys(Object value) {
    return ClassNames.isSupport(value.getClass().getName()) && !(value instanceof JavaCopies.Copy);
  }

  /** The host's own collections are handed back as they are, and so are a script's own classes. */
  private static boolean holdsValues(Object value) {
    return value instanceof Object[]
        || value instanceof YieldIterator
        || (isLibrarys(value) && (value instanceof Iterable || value instanceof Map));
  }

  private @Nullable Object convert(@Nullable Object value, int depth) {
    if (value == null || depth == MAX_DEPTH || !holdsValues(value)) {
      return ofScalar(budget, value);
    }
    Object known = converted.putIfAbsent(value, value);
    if (known != null) {
      return known;
    }
    Object result =
        value instanceof Map<?, ?> map
            ? convert(map, depth + 1)
            : value instanceof Collection<?> collection
                ? convert(collection, depth + 1)
                : value instanceof Object[] array
                    ? convert(array, depth + 1)
                    : lazily((Iterable<?>) value);
    converted.put(value, result);
    return result;
  }

  private Object convert(Map<?, ?> map, int depth) {
    List<@Nullable Object> keys = items(map.keySet(), depth);
    List<@Nullable Object> values = items(map.values(), depth);
    if (keys == null && values == null) {
      return map;
    }
    Costs.slots(budget, 2L * map.size());
    Map<@Nullable Object, @Nullable Object> copy = new JavaCopies.OfMap();
    Iterator<?> value = (values == null ? map.values() : values).iterator();
    for (Object key : keys == null ? map.keySet() : keys) {
      if (!isHashable(key) || !value.hasNext()) {
        return map;
      }
      budget.step();
      copy.put(key, value.next());
    }
    // Keys such as 1u and 1L become one.
    return copy.size() == map.size() ? copy : map;
  }

  private Object convert(Collection<?> collection, int depth) {
    // Regex's matches are found only as they are asked for, and a list of ints need not be read.
    RuntimeType type = itemType(collection);
    if (type != null && !type.javaClass().isInterface() && !mayNeedConverting(type)) {
      return collection;
    }
    List<@Nullable Object> items = items(collection, depth);
    if (items == null || !(collection instanceof Set)) {
      return items == null ? collection : items;
    }
    Costs.slots(budget, 2L * items.size());
    Set<@Nullable Object> copy = new JavaCopies.OfSet();
    for (Object item : items) {
      budget.step();
      if (!isHashable(item) || !copy.add(item)) {
        return collection;
      }
    }
    return copy;
  }

  /**
   * Java would merge two equal collections that are keys, and nothing could stop its hashing of
   * one.
   */
  private static boolean isHashable(@Nullable Object key) {
    return !(key instanceof Collection || key instanceof Map);
  }

  private Object convert(Object[] array, int depth) {
    List<@Nullable Object> items = items(Arrays.asList(array), depth);
    Class<?> inJava = Twins.javaClass(array.getClass().getComponentType());
    return items == null && inJava == null
        ? array
        : (items == null ? Arrays.asList(array) : items)
            .toArray((Object[]) Array.newInstance(inJava == null ? Object.class : inJava, 0));
  }

  /** Returns null if none needs converting. */
  private @Nullable List<@Nullable Object> items(Collection<?> given, int depth) {
    List<@Nullable Object> items = null;
    long unchanged = 0;
    // The size of a view is whatever a script says, so each item is charged as it comes.
    for (Object item : given) {
      budget.step();
      Object inJava = convert(item, depth);
      if (items == null && inJava == item) {
        unchanged++;
      } else {
        items = items == null ? firstOf(given, unchanged) : items;
        Costs.slots(budget, 1);
        items.add(inJava);
      }
    }
    return items;
  }

  private List<@Nullable Object> firstOf(Collection<?> given, long count) {
    Costs.slots(budget, count + 1);
    List<@Nullable Object> items = new JavaCopies.OfList();
    for (Iterator<?> each = given.iterator(); items.size() < count && each.hasNext(); ) {
      items.add(each.next());
    }
    return items;
  }

  /** A query runs only when the host goes through it, so its type must tell what it will give. */
  private Iterable<?> lazily(Iterable<?> query) {
    RuntimeType item = itemType(query);
    return item != null && mayNeedConverting(item) ? new Query(query, budget.allowance()) : query;
  }

  private static @Nullable RuntimeType itemType(Iterable<?> items) {
    RuntimeType sequence = RuntimeType.ofValue(items).supertype(IEnumerable.class);
    return sequence == null ? null : sequence.argument(0);
  }

  private static boolean mayNeedConverting(RuntimeType type) {
    Class<?> javaClass = type.javaClass();
    if (type.isNullable() || type.rank() > 0) {
      return mayNeedConverting(type.element());
    }
    boolean may =
        type.equals(RuntimeType.OBJECT)
            || Twins.javaClass(javaClass) != null
            || javaClass == CbUInt64.class
            || UnsignedBox.class.isAssignableFrom(javaClass);
    for (int i = 0; i < type.argumentCount() && Iterable.class.isAssignableFrom(javaClass); i++) {
      may |= mayNeedConverting(type.argument(i));
    }
    return may;
  }

  private static final class Query implements Iterable<@Nullable Object> {
    private final Iterable<?> items;
    private final Allowance limits;

    Query(Iterable<?> items, Allowance limits) {
      this.limits = limits;
      this.items = items;
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
      return new MappedIterator<@Nullable Object, @Nullable Object>(items.iterator()) {
        @Override
        @SuppressWarnings("NullAway") // It does not see that a type argument is nullable.
        protected @Nullable Object project(@Nullable Object item) {
          return ofResult(item, limits);
        }
      };
    }
  }
}
