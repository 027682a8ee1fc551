package org.cblang.internal.audit;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.exception.CbException;
import org.cblang.internal.runtime.Budget;

/**
 * Adds up the objects that some values keep alive, as a JVM with compressed references lays them
 * out.
 */
final class Footprint {
  private static final int HEADER = 12;
  private static final int ARRAY_HEADER = 16;
  private static final int REFERENCE = 4;
  private static final int JDK_OBJECT = 24;
  private static final int JDK_ENTRY = 40;

  private record Shape(long bytes, List<Field> fields) {}

  private static final Map<Class<?>, Shape> SHAPES = new HashMap<>();

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> pending = new ArrayDeque<>();
  private long bytes;

  private Footprint() {}

  static Footprint of(Object... roots) {
    return upTo(Long.MAX_VALUE, roots);
  }

  /** Stops adding once past so many bytes. */
  static Footprint upTo(long mostBytes, Object... roots) {
    Footprint footprint = new Footprint();
    for (Object root : roots) {
      footprint.reach(root);
    }
    while (!footprint.pending.isEmpty() && footprint.bytes <= mostBytes) {
      footprint.bytes += (footprint.visit(footprint.pending.pop()) + 7) & ~7;
    }
    return footprint;
  }

  long bytes() {
    return bytes;
  }

  int objects() {
    return seen.size();
  }

  /** Sums up an object's fields, and theirs, so that a change of size or version shows. */
  static long fingerprint(Object value, int depth) {
    long print = value instanceof StringBuilder text ? text.length() : 0;
    if (value != null && depth > 0 && isOurs(value)) {
      for (Field field : shapeOf(value.getClass()).fields()) {
        Object part = read(field, value);
        print =
            31 * print
                + (field.getType().isPrimitive()
                    ? part.hashCode()
                    : System.identityHashCode(part) + fingerprint(part, depth - 1));
      }
    }
    return print;
  }

  private void reach(Object value) {
    if (value != null && !isShared(value) && seen.add(value)) {
      pending.push(value);
    }
  }

  private long visit(Object value) {
    if (value.getClass().isArray()) {
      if (value instanceof Object[] items) {
        Arrays.stream(items).forEach(this::reach);
      }
      return ARRAY_HEADER
          + (long) Array.getLength(value) * sizeOf(value.getClass().getComponentType());
    }
    if (!isOurs(value)) {
      return visitJdks(value);
    }
    if (value instanceof CbException exception) {
      reach(exception.givenMessage());
    }
    Shape shape = shapeOf(value.getClass());
    for (Field field : shape.fields()) {
      if (!field.getType().isPrimitive()) {
        reach(read(field, value));
      }
    }
    return shape.bytes();
  }

  /** The JDK's fields are closed to reflection. */
  private long visitJdks(Object value) {
    if (value instanceof Collection<?> items) {
      items.forEach(this::reach);
      return JDK_OBJECT + (long) (items instanceof List ? REFERENCE : JDK_ENTRY) * items.size();
    }
    if (value instanceof Map<?, ?> map) {
      map.keySet().forEach(this::reach);
      map.values().forEach(this::reach);
      return JDK_OBJECT + (long) JDK_ENTRY * map.size();
    }
    long contents =
        value instanceof String text
            ? 2L * text.length()
            : value instanceof StringBuilder text
                ? 2L * text.capacity()
                : value instanceof BitSet bits
                    ? bits.size() / Byte.SIZE
                    : value instanceof BigInteger number
                        ? ARRAY_HEADER + number.bitLength() / Byte.SIZE
                        : value instanceof BigDecimal number ? number.precision() / 2 : -1;
    return contents < 0
        ? value instanceof Integer ? ARRAY_HEADER : JDK_OBJECT
        : JDK_OBJECT + ARRAY_HEADER + contents;
  }

  private static boolean isShared(Object value) {
    return value instanceof Class
        || value instanceof Budget
        || value.getClass().getName().endsWith("Definition");
  }

  private static boolean isOurs(Object value) {
    return value.getClass().getClassLoader() != null && !value.getClass().isArray();
  }

  private static Shape shapeOf(Class<?> type) {
    return SHAPES.computeIfAbsent(type, Footprint::measure);
  }

  private static Shape measure(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    long size = HEADER;
    for (Class<?> level = type; level.getClassLoader() != null; level = level.getSuperclass()) {
      for (Field field : level.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          fields.add(field);
          size += sizeOf(field.getType());
        }
      }
    }
    return new Shape(size, fields);
  }

  private static int sizeOf(Class<?> type) {
    return switch (type.descriptorString().charAt(0)) {
      case 'Z', 'B' -> 1;
      case 'C', 'S' -> 2;
      case 'J', 'D' -> 8;
      default -> REFERENCE;
    };
  }

  static Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field + " is closed", e);
    }
  }
}
