package org.cblang.internal.runtime.types;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Budgets;
import org.cblang.internal.runtime.Operations;
import org.jspecify.annotations.Nullable;

/**
 * Java's {@code hashCode}, {@code equals} and {@code toString} for the library's values that hold
 * others. Sixty lists that each hold the last one twice are small, but Java's own methods would
 * walk them for ever.
 *
 * <p>While a script runs, the walk is charged to its budget. Otherwise it has limits of its own,
 * far above what ordinary data needs. Past them a hash is a constant, a text ends in {@code ...},
 * and a comparison, which has no safe answer, throws {@link LimitExceededException}.
 */
public final class JavaObjectMethods {
  private static final long STEPS = 16_000_000;
  private static final long STEPS_PER_OWN_ELEMENT = 8;
  private static final long BYTES = 4 << 20;
  private static final long BYTES_PER_OWN_ELEMENT = 48;
  private static final int DEPTH = 200;

  /** Only the script's own methods, called by the walk, can be slow enough to reach this. */
  private static final long NANOS = 10_000_000_000L;

  private static final int CHARS_PER_STEP = 64;
  private static final int BYTES_PER_CHAR = 4;
  private static final String CUT = "...";

  /** A value with parts that is no Java collection, such as a tuple. It charges what it walks. */
  public interface Composite {
    int hash(Budget budget);

    boolean isEqual(Budget budget, @Nullable Object other);

    String text(Budget budget);
  }

  /** Stands for a value whose own methods charge the running budget, to give them one. */
  record SelfCharging(Object value) implements Composite {
    @Override
    public int hash(Budget budget) {
      return value.hashCode();
    }

    @Override
    public boolean isEqual(Budget budget, @Nullable Object other) {
      return value.equals(other);
    }

    @Override
    public String text(Budget budget) {
      return value.toString();
    }
  }

  private JavaObjectMethods() {}

  /**
   * Tells whether a limited script must not leave a value to its own methods: a host's collection.
   */
  public static boolean mayBeEndless(Budget budget, Object value) {
    return budget != Budget.NONE
        && !(value instanceof ScriptObject)
        && hasParts(value)
        && !(value instanceof IdentityHashMap);
  }

  /** Hashes a list, set, map or entry as Java's interfaces ask, or a {@link Composite}. */
  public static int hashCodeOf(Object value) {
    Budget budget = enter(value);
    boolean outermost = !budget.isRunning();
    long opened = budget.open();
    try {
      return hash(budget, value);
    } catch (LimitExceededException stop) {
      // Equal values must hash alike, and only the time could differ between them.
      if (outermost && !stop.limit().equals("time")) {
        return 0;
      }
      throw stop;
    } finally {
      budget.close(opened);
    }
  }

  /** Compares a list, set, map or entry as Java's interfaces ask, or a {@link Composite}. */
  public static boolean areEqual(Object value, @Nullable Object other) {
    Budget budget = enter(value);
    long opened = budget.open();
    try {
      return equal(budget, value, other);
    } finally {
      budget.close(opened);
    }
  }

  /** Prints a collection, map or entry as Java's own do, or a {@link Composite}. */
  public static String textOf(Object value) {
    Budget budget = enter(value);
    boolean outermost = !budget.isRunning();
    long opened = budget.open();
    StringBuilder text = new StringBuilder();
    try {
      budget.allocate(Operations.STRING_BYTES);
      printParts(budget, text, value);
      return text.toString();
    } catch (LimitExceededException stop) {
      if (outermost) {
        return text.append(CUT).toString();
      }
      throw stop;
    } finally {
      budget.close(opened);
    }
  }

  private static Budget enter(Object value) {
    long size =
        value instanceof Collection<?> items
            ? items.size()
            : value instanceof Map<?, ?> map ? 2L * map.size() : 0;
    return Budgets.enterInspection(
        STEPS + STEPS_PER_OWN_ELEMENT * size, NANOS, BYTES + BYTES_PER_OWN_ELEMENT * size, DEPTH);
  }

  /** A test for an interface that fails is slow, so the commonest values are ruled out first. */
  private static boolean hasParts(@Nullable Object value) {
    return !(value instanceof String || value instanceof Number)
        && (value instanceof List
            || value instanceof Set
            || value instanceof Map
            || value instanceof Map.Entry
            || value instanceof Composite);
  }

  private static int hash(Budget budget, @Nullable Object value) {
    if (value == null || !hasParts(value)) {
      budget.step();
      return value == null ? 0 : value.hashCode();
    }
    int nested = budget.nest();
    int hash = 0;
    if (value instanceof Composite composite) {
      hash = composite.hash(budget);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      hash = hash(budget, entry.getKey()) ^ hash(budget, entry.getValue());
    } else if (value instanceof List<?> list) {
      hash = 1;
      for (Object item : list) {
        hash = 31 * hash + hash(budget, item);
      }
    } else {
      for (Object item : value instanceof Map<?, ?> map ? map.entrySet() : (Set<?>) value) {
        hash += hash(budget, item);
      }
    }
    budget.unnest(nested);
    return hash;
  }

  private static boolean equal(Budget budget, @Nullable Object one, @Nullable Object other) {
    if (one == other || one == null || !hasParts(one)) {
      budget.steps(one instanceof String text ? 1 + text.length() / CHARS_PER_STEP : 1);
      return one == other || (one != null && one.equals(other));
    }
    int nested = budget.nest();
    boolean equal;
    if (one instanceof Composite composite) {
      equal = composite.isEqual(budget, other);
    } else if (one instanceof Map.Entry<?, ?> entry) {
      equal =
          other instanceof Map.Entry<?, ?> that
              && equal(budget, entry.getKey(), that.getKey())
              && equal(budget, entry.getValue(), that.getValue());
    } else if (one instanceof List<?> list) {
      equal = other instanceof List<?> that && equalLists(budget, list, that);
    } else if (one instanceof Map<?, ?> map) {
      equal = other instanceof Map<?, ?> that && equalMaps(budget, map, that);
    } else {
      equal = other instanceof Set<?> that && equalSets(budget, (Set<?>) one, that);
    }
    budget.unnest(nested);
    return equal;
  }

  private static boolean equalLists(Budget budget, List<?> one, List<?> other) {
    Iterator<?> others = other.iterator();
    for (Object item : one) {
      if (!others.hasNext() || !equal(budget, item, others.next())) {
        return false;
      }
    }
    return !others.hasNext();
  }

  private static boolean equalSets(Budget budget, Set<?> one, Set<?> other) {
    if (one.size() != other.size()) {
      return false;
    }
    for (Object item : other) {
      budget.step();
      if (!one.contains(item)) {
        return false;
      }
    }
    return true;
  }

  private static boolean equalMaps(Budget budget, Map<?, ?> one, Map<?, ?> other) {
    if (one.size() != other.size()) {
      return false;
    }
    for (Map.Entry<?, ?> entry : other.entrySet()) {
      if (!one.containsKey(entry.getKey())
          || !equal(budget, one.get(entry.getKey()), entry.getValue())) {
        return false;
      }
    }
    return true;
  }

  private static void print(
      Budget budget, StringBuilder text, @Nullable Object part, Object whole) {
    if (part == whole) {
      append(budget, text, whole instanceof Map ? "(this Map)" : "(this Collection)");
    } else if (part != null && hasParts(part) && !(part instanceof Composite)) {
      printParts(budget, text, part);
    } else {
      append(budget, text, String.valueOf(part));
    }
  }

  private static void printParts(Budget budget, StringBuilder text, Object value) {
    int nested = budget.nest();
    if (value instanceof Composite composite) {
      append(budget, text, composite.text(budget));
    } else if (value instanceof Map.Entry<?, ?> entry) {
      printEntry(budget, text, entry, entry);
    } else {
      Map<?, ?> map = value instanceof Map<?, ?> entries ? entries : null;
      append(budget, text, map != null ? "{" : "[");
      String separator = "";
      for (Object item : map != null ? map.entrySet() : (Collection<?>) value) {
        append(budget, text, separator);
        separator = ", ";
        if (map != null) {
          printEntry(budget, text, (Map.Entry<?, ?>) item, map);
        } else {
          print(budget, text, item, value);
        }
      }
      append(budget, text, map != null ? "}" : "]");
    }
    budget.unnest(nested);
  }

  private static void printEntry(
      Budget budget, StringBuilder text, Map.Entry<?, ?> entry, Object whole) {
    print(budget, text, entry.getKey(), whole);
    append(budget, text, "=");
    print(budget, text, entry.getValue(), whole);
  }

  private static void append(Budget budget, StringBuilder text, @Nullable String part) {
    String shown = String.valueOf(part);
    budget.step();
    budget.allocate((long) BYTES_PER_CHAR * shown.length());
    text.append(shown);
  }
}
