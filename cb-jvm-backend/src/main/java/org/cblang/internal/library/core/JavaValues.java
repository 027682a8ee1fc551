package org.cblang.internal.library.core;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cblang.internal.exception.HostException;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * .NET's equality for the host's values, where Java's is stricter: it tells 1.0 from 1.00, one
 * moment in two zones apart, and so also the records that hold them.
 */
public final class JavaValues {
  /**
   * The accessors of each record whose equality is the one that Java generates; none for any other.
   */
  private static final ClassValue<Method[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected Method[] computeValue(Class<?> record) {
          return accessors(record);
        }
      };

  private JavaValues() {}

  /** Tells whether a value may equal another for a script, though not for Java. */
  static boolean isLoose(@Nullable Object value) {
    return value instanceof BigDecimal
        || value instanceof OffsetDateTime
        || value instanceof ZonedDateTime
        || value instanceof Optional
        || (value instanceof Record && COMPONENTS.get(value.getClass()).length > 0);
  }

  /** Tells whether a value is or holds a number or a moment that Java has several forms of. */
  public static boolean mayDifferInJava(@Nullable Object value) {
    if (!isLoose(value)) {
      return value != null && HostTwin.isTwin(value);
    }
    boolean isContainer = value instanceof Record || value instanceof Optional;
    for (Object part : isContainer ? parts(Objects.requireNonNull(value)) : List.of()) {
      if (mayDifferInJava(part)) {
        return true;
      }
    }
    return !isContainer;
  }

  /** Compares a value that {@link #isLoose} with any other. */
  static boolean equal(Budget budget, Object one, @Nullable Object other) {
    if (other == null || one.getClass() != other.getClass()) {
      return false;
    }
    if (one instanceof BigDecimal number) {
      return compare(budget, number, (BigDecimal) other) == 0;
    }
    List<@Nullable Object> parts = parts(one);
    List<@Nullable Object> otherParts = parts(other);
    int depth = budget.nest();
    boolean equal = true;
    for (int i = 0; equal && i < parts.size(); i++) {
      equal = Values.equal(budget, parts.get(i), otherParts.get(i));
    }
    budget.unnest(depth);
    return equal;
  }

  /** Hashes a value that {@link #isLoose}. */
  static int hash(Budget budget, Object value) {
    if (value instanceof BigDecimal number) {
      charge(budget, number);
      return number.stripTrailingZeros().hashCode();
    }
    int depth = budget.nest();
    int hash = 0;
    for (Object part : parts(value)) {
      hash = 31 * hash + Values.hash(budget, part);
    }
    budget.unnest(depth);
    return hash;
  }

  public static int compare(Budget budget, BigDecimal one, BigDecimal other) {
    charge(budget, one);
    charge(budget, other);
    return one.compareTo(other);
  }

  /** Orders two numbers of any classes, such as a parser makes, by value. */
  static int compareNumbers(Budget budget, Number one, Number other) {
    int order = Values.compare(one.doubleValue(), other.doubleValue());
    return order != 0 || !Double.isFinite(one.doubleValue())
        ? order
        : compare(budget, new BigDecimal(one.toString()), new BigDecimal(other.toString()));
  }

  /** Charges for going through the digits of a number, as changing its scale does. */
  public static void charge(Budget budget, BigDecimal number) {

    if (budget != Budget.NONE && !isCompact(number)) {
      long words = number.unscaledValue().bitLength() / Long.SIZE;
      budget.steps(words * words);
    }
  }

  /**
   * Tells whether a number's digits fit a long. Asking for them makes an object, and counting those
   * of a large number is slow, whereas numbers of one scale are compared at once.
   */
  private static boolean isCompact(BigDecimal number) {
    int scale = number.scale();
    return scale >= 0
        && number.compareTo(BigDecimal.valueOf(Long.MAX_VALUE, scale)) < 0
        && number.compareTo(BigDecimal.valueOf(-Long.MAX_VALUE, scale)) > 0;
  }

  private static List<@Nullable Object> parts(Object value) {
    List<@Nullable Object> parts = new ArrayList<>();
    if (value instanceof Optional<?> optional) {
      parts.add(optional.orElse(null));
    } else if (value instanceof Record) {
      for (Method accessor : COMPONENTS.get(value.getClass())) {
        parts.add(read(value, accessor));
      }
    } else {
      parts.add(
          value instanceof ZonedDateTime zoned
              ? zoned.toInstant()
              : ((OffsetDateTime) value).toInstant());
    }
    return parts;
  }

  private static @Nullable Object read(Object record, Method accessor) {
    try {
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new HostException(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  /** A generated {@code equals} is final, as one written by hand has no reason to be. */
  private static Method[] accessors(Class<?> record) {
    try {
      if (!java.lang.reflect.Modifier.isFinal(
          record.getMethod("equals", Object.class).getModifiers())) {
        return new Method[0];
      }
    } catch (NoSuchMethodException e) {
      throw new LinkageError("every class has equals", e);
    }
    RecordComponent[] components = record.getRecordComponents();
    Method[] accessors = new Method[components.length];
    for (int i = 0; i < accessors.length; i++) {
      accessors[i] = components[i].getAccessor();
      // An accessor may copy an array, which would then never equal itself.
      if (components[i].getType().isArray() || !accessors[i].trySetAccessible()) {
        return new Method[0];
      }
    }
    return accessors;
  }
}
