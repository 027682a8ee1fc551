package org.cblang.internal.library.explain;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Period;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.collections.CbDictionary;
import org.cblang.internal.library.collections.CbHashSet;
import org.cblang.internal.library.collections.CbList;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.numbers.CbBigInteger;
import org.cblang.internal.library.numbers.Scalar;
import org.cblang.internal.library.tuples.ITuple;
import org.cblang.internal.library.tuples.ValueTuple;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.runtime.types.CbEnum;
import org.cblang.internal.runtime.types.Reified;
import org.cblang.internal.runtime.values.UnsignedBox;
import org.jspecify.annotations.Nullable;

/**
 * Describes a value briefly, without running any code of a script or of the host. Theirs could have
 * effects or never end, and a host's {@code toString} may show what it did not expose.
 */
public final class ValueText {
  private static final int MAX_CHARS = 120;

  /** Larger numbers take long to write, and would be cut short. */
  private static final int MAX_BITS = 256;

  private static final int MAX_TUPLE_DEPTH = 3;

  private static final Set<Class<?>> PLAIN_COLLECTIONS =
      Set.of(
          CbList.class,
          CbDictionary.class,
          CbHashSet.class,
          ArrayList.class,
          Arrays.asList().getClass(),
          HashMap.class,
          LinkedHashMap.class,
          HashSet.class,
          LinkedHashSet.class);

  private ValueText() {}

  /** Leaves out the middle of a long text, and makes it safe to print on one line. */
  public static String brief(String text) {
    return Details.brief(text);
  }

  /** Returns the number of items of an array or a plain collection; -1 for anything else. */
  static int sizeOf(@Nullable Object value) {
    if (value == null) {
      return -1;
    }
    if (value.getClass().isArray()) {
      return Array.getLength(value);
    }
    if (!(value instanceof Collection || value instanceof Map)
        || !countsByItself(value.getClass())) {
      return -1;
    }
    return value instanceof Collection<?> items ? items.size() : ((Map<?, ?>) value).size();
  }

  /** A wrapper or a view would ask what it stands for, which may be anyone's code. */
  private static boolean countsByItself(Class<?> type) {
    return PLAIN_COLLECTIONS.contains(type)
        || type.getName().startsWith("java.util.ImmutableCollections$");
  }

  static String of(@Nullable Object value, int size, String staticType) {
    String literal = literal(value);
    if (literal != null) {
      return literal;
    }
    return size < 0
        ? "{" + typeName(Objects.requireNonNull(value), staticType) + "}"
        : "{" + size + (size == 1 ? " item}" : " items}");
  }

  /** The name of a script's own class says more than that of a variable's type. */
  private static String typeName(Object value, String staticType) {
    String name = value.getClass().getName();
    boolean isDeclared =
        name.startsWith(ClassNames.PACKAGE) && !name.contains(".$") && !(value instanceof Reified);
    return brief(isDeclared ? simpleName(ClassNames.scriptName(name)) : staticType);
  }

  /** Returns the text of a value that is no more than data; null for any other. */
  static @Nullable String literal(@Nullable Object value) {
    return literal(value, 0);
  }

  private static @Nullable String literal(@Nullable Object value, int depth) {
    if (value == null || value instanceof Boolean) {
      return String.valueOf(value);
    }
    if (value instanceof String text) {
      return '"' + brief(text) + '"';
    }
    if (value instanceof Character letter) {
      return "'" + brief(letter.toString()) + "'";
    }
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value instanceof ValueTuple<?> tuple) {
      return depth < MAX_TUPLE_DEPTH ? tuple(tuple, depth) : null;
    }
    return value instanceof CbEnum || isNumberOrDate(value)
        ? brief(Text.of(Budget.NONE, value))
        : null;
  }

  private static String tuple(ITuple tuple, int depth) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (int i = 0; text.length() <= MAX_CHARS && i < tuple.length(Budget.NONE); i++) {
      text.add(
          Objects.requireNonNullElse(literal(tuple.element(Budget.NONE, i), depth + 1), "{...}"));
    }
    return brief(text.toString());
  }

  private static boolean isNumberOrDate(Object value) {
    if (value instanceof CbBigInteger large) {
      return large.GetBitLength() <= MAX_BITS;
    }
    if (value instanceof Scalar || value instanceof UnsignedBox) {
      return true;
    }
    if (value.getClass().getClassLoader() != null) {
      return false;
    }
    if (value instanceof BigInteger large) {
      return large.bitLength() <= MAX_BITS;
    }
    if (value instanceof BigDecimal large) {
      return large.unscaledValue().bitLength() <= MAX_BITS
          && Math.abs((long) large.scale()) <= MAX_BITS;
    }
    return value instanceof Number
        || value instanceof TemporalAccessor
        || value instanceof Duration
        || value instanceof Period
        || value instanceof ZoneId
        || value instanceof UUID;
  }

  private static String simpleName(String full) {
    return full.substring(Math.max(full.lastIndexOf('.'), full.lastIndexOf('+')) + 1);
  }
}
