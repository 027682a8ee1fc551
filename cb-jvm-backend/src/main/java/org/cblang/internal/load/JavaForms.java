package org.cblang.internal.load;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.cblang.internal.emit.Twin;
import org.cblang.internal.library.sequences.IEnumerable;
import org.cblang.internal.library.sequences.YieldIterator;
import org.cblang.internal.runtime.faults.Faults;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.CbUInt32;
import org.cblang.internal.runtime.values.CbUInt64;
import org.cblang.internal.runtime.values.UnsignedBox;
import org.jspecify.annotations.Nullable;

/** Turns the library's values into the JDK's, where the host gets nothing but an {@code Object}. */
@SuppressWarnings("ReferenceEquality") // A value that needs no converting stays the same object.
public final class JavaForms {
  private static final int MAX_DEPTH = 32;

  /** A script may put one collection in many places, or in itself. */
  private final IdentityHashMap<Object, Object> converted = new IdentityHashMap<>();

  private JavaForms() {}

  /** Converts a number or a date, and copies a collection or an array that holds any. */
  public static @Nullable Object of(@Nullable Object value) {
    return value instanceof Iterable || value instanceof Map || value instanceof Object[]
        ? new JavaForms().convert(value, 0)
        : ofScalar(value);
  }

  /** Converts a number or a date, and nothing else. */
  public static @Nullable Object ofScalar(@Nullable Object value) {
    if (value == null || !ClassNames.isSupport(value.getClass().getName())) {
      return value;
    }
    Twin twin = Twin.of(value.getClass());
    if (twin != null) {
      return call(twin.dotNet(), twin.toJava(), value);
    }
    return value instanceof CbUInt64
        ? new BigInteger(value.toString())
        : value instanceof CbUInt32 number
            ? (Object) number.longValue()
            : value instanceof UnsignedBox<?> small ? (Object) small.intValue() : value;
  }

  /** Returns the library's value for one of the JDK's. */
  static Object toScript(Twin twin, Object value) {
    boolean isWhole = value instanceof Number && !twin.java().isInstance(value);
    Object java =
        !isWhole
            ? value
            : twin.java() == BigDecimal.class
                ? new BigDecimal(value.toString())
                : new BigInteger(value.toString());
    try {
      return twin.maker().getMethod(twin.fromJava(), twin.java()).invoke(null, java);
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  private @Nullable Object convert(@Nullable Object value, int depth) {
    if (value == null || depth == MAX_DEPTH || !holdsValues(value)) {
      return ofScalar(value);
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

  /** The host's own collections are handed back as they are, and so are a script's own classes. */
  private static boolean holdsValues(Object value) {
    return value instanceof Object[]
        || ((value instanceof Iterable || value instanceof Map)
            && (ClassNames.isSupport(value.getClass().getName())
                || value instanceof YieldIterator));
  }

  private Object convert(Map<?, ?> map, int depth) {
    List<@Nullable Object> keys = items(map.keySet(), depth);
    List<@Nullable Object> values = items(map.values(), depth);
    if (keys == null && values == null) {
      return map;
    }
    Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
    Iterator<?> value = (values == null ? map.values() : values).iterator();
    for (Object key : keys == null ? map.keySet() : keys) {
      copy.put(key, value.next());
    }
    return copy;
  }

  private Object convert(Collection<?> collection, int depth) {
    List<@Nullable Object> items = items(collection, depth);
    return items == null
        ? collection
        : collection instanceof Set ? new LinkedHashSet<>(items) : items;
  }

  private Object convert(Object[] array, int depth) {
    List<@Nullable Object> items = items(Arrays.asList(array), depth);
    Twin twin = Twin.of(array.getClass().getComponentType());
    Class<?> element = twin == null ? Object.class : twin.java();
    return items == null && twin == null
        ? array
        : (items == null ? Arrays.asList(array) : items)
            .toArray((Object[]) Array.newInstance(element, 0));
  }

  /** Returns null if none needs converting. */
  private @Nullable List<@Nullable Object> items(Collection<?> given, int depth) {
    List<@Nullable Object> items = new ArrayList<>(given.size());
    boolean differs = false;
    for (Object item : given) {
      Object inJava = convert(item, depth);
      differs |= inJava != item;
      items.add(inJava);
    }
    return differs ? items : null;
  }

  /** A query runs only when the host goes through it, so its type must tell what it will give. */
  private static Iterable<?> lazily(Iterable<?> query) {
    RuntimeType sequence = RuntimeType.ofValue(query).supertype(IEnumerable.class);
    if (sequence == null || Twin.of(sequence.argument(0).javaClass()) == null) {
      return query;
    }
    return (Iterable<@Nullable Object>)
        () -> StreamSupport.stream(query.spliterator(), false).map(JavaForms::ofScalar).iterator();
  }

  private static Object call(Class<?> owner, String name, Object receiver) {
    try {
      return owner.getMethod(name).invoke(receiver);
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  private static RuntimeException failure(ReflectiveOperationException e) {
    return Faults.escape(Objects.requireNonNullElse(e.getCause(), e));
  }
}
