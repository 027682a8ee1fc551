package org.cblang.internal.library.numbers;

import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The instance members of the primitive types, which spare a script the boxing. */
public final class PrimitiveMethods {
  private PrimitiveMethods() {}

  public static String ToString(Budget budget, boolean value) {
    return Costs.made(budget, Text.of(value));
  }

  public static int CompareTo(boolean value, boolean other) {
    return Boolean.compare(value, other);
  }

  public static boolean Equals(boolean value, boolean other) {
    return value == other;
  }

  public static boolean Equals(boolean value, @Nullable Object other) {
    return other instanceof Boolean box && Equals(value, box.booleanValue());
  }

  public static String ToString(Budget budget, char value) {
    return Costs.made(budget, String.valueOf(value));
  }

  public static int CompareTo(char value, char other) {
    return value - other;
  }

  public static boolean Equals(char value, char other) {
    return value == other;
  }

  public static boolean Equals(char value, @Nullable Object other) {
    return other instanceof Character box && Equals(value, box.charValue());
  }

  public static String ToString(Budget budget, int value) {
    return Costs.made(budget, Integer.toString(value));
  }

  public static int CompareTo(int value, int other) {
    return Integer.compare(value, other);
  }

  public static boolean Equals(int value, int other) {
    return value == other;
  }

  public static boolean Equals(int value, @Nullable Object other) {
    return other instanceof Integer box && Equals(value, box.intValue());
  }

  public static String ToString(Budget budget, long value) {
    return Costs.made(budget, Long.toString(value));
  }

  public static int CompareTo(long value, long other) {
    return Long.compare(value, other);
  }

  public static boolean Equals(long value, long other) {
    return value == other;
  }

  public static boolean Equals(long value, @Nullable Object other) {
    return other instanceof Long box && Equals(value, box.longValue());
  }

  public static String ToString(Budget budget, float value) {
    return Costs.made(budget, Text.of(value));
  }

  public static int CompareTo(float value, float other) {
    return Values.compare(value, other);
  }

  public static boolean Equals(float value, float other) {
    return CompareTo(value, other) == 0;
  }

  public static boolean Equals(float value, @Nullable Object other) {
    return other instanceof Float box && Equals(value, box.floatValue());
  }

  public static String ToString(Budget budget, double value) {
    return Costs.made(budget, Text.of(value));
  }

  public static int CompareTo(double value, double other) {
    return Values.compare(value, other);
  }

  public static boolean Equals(double value, double other) {
    return CompareTo(value, other) == 0;
  }

  public static boolean Equals(double value, @Nullable Object other) {
    return other instanceof Double box && Equals(value, box.doubleValue());
  }
}
