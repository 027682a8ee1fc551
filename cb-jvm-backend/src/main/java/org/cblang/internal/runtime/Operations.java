package org.cblang.internal.runtime;

import java.util.Objects;
import org.cblang.internal.exception.CbOverflowException;
import org.jspecify.annotations.Nullable;

/** The operations that take more than a JVM instruction. */
public final class Operations {
  /** A builder's capacity doubles, and a char takes up to two bytes. */
  private static final int BYTES_PER_APPENDED_CHAR = 4;

  public static final int CHARS_PER_STEP = 64;
  private static final int ARRAY_HEADER_BYTES = 16;

  /** A string without its characters. */
  public static final int STRING_BYTES = 40;

  private Operations() {}

  public static int divide(int a, int b) {
    if (b == -1 && a == Integer.MIN_VALUE) {
      throw new CbOverflowException();
    }
    return a / b;
  }

  public static long divide(long a, long b) {
    if (b == -1 && a == Long.MIN_VALUE) {
      throw new CbOverflowException();
    }
    return a / b;
  }

  public static int remainder(int a, int b) {
    return b == -1 ? a + divide(a, b) : a % b;
  }

  public static long remainder(long a, long b) {
    return b == -1 ? a + divide(a, b) : a % b;
  }

  public static int toInt(double value) {
    return value > Integer.MIN_VALUE - 1.0 && value < Integer.MAX_VALUE + 1.0
        ? (int) value
        : Integer.MIN_VALUE;
  }

  public static long toLong(double value) {
    return value >= -0x1p63 && value < 0x1p63 ? (long) value : Long.MIN_VALUE;
  }

  /** Returns a value that must fit a signed integer of so many bits. */
  public static int narrow(long value, int bits) {
    if (value << -bits >> -bits != value) {
      throw new CbOverflowException();
    }
    return (int) value;
  }

  public static boolean equal(@Nullable String a, @Nullable String b, Budget budget) {
    if (a != null && a.length() >= CHARS_PER_STEP) {
      budget.steps(a.length() / CHARS_PER_STEP);
    }
    return Objects.equals(a, b);
  }

  public static boolean equal(@Nullable String text, String constant) {
    return constant.equals(text);
  }

  public static int compare(@Nullable String a, @Nullable String b, Budget budget) {
    if (a == null || b == null) {
      return Boolean.compare(a != null, b != null);
    }
    budget.steps(a.length() / CHARS_PER_STEP);
    return a.compareTo(b);
  }

  public static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  public static StringBuilder append(StringBuilder builder, @Nullable String text, Budget budget) {
    String part = orEmpty(text);
    budget.allocate((long) BYTES_PER_APPENDED_CHAR * part.length());
    return builder.append(part);
  }

  public static String finish(StringBuilder builder, Budget budget) {
    budget.allocate(STRING_BYTES + 2L * builder.length());
    return builder.toString();
  }

  /** Charges an array that is about to be made, and returns its length. */
  public static int chargeArray(int length, int elementBytes, Budget budget) {
    budget.allocate(ARRAY_HEADER_BYTES + (long) elementBytes * length);
    return length;
  }

  /** Returns a named object that the host gave when it loaded the class. */
  public static @Nullable Object global(Class<?> generated, String name) {
    return ((Globals) generated.getClassLoader()).global(name);
  }
}
