package org.cblang.internal.library.text;

import java.util.Objects;
import org.cblang.internal.library.core.Collation;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.objects.ObjectMethods;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of {@code string} that compare, both the static ones and the others. */
public final class StringOrders {
  private StringOrders() {}

  @Signature("bool Equals(string value)")
  @Signature("bool Equals(object obj)")
  public static boolean isEqual(Budget budget, String text, @Nullable Object other) {
    return ObjectMethods.Equals(budget, text, other);
  }

  /** Takes any object, as release 1.0 did. */
  @Signature("bool Equals(object value, StringComparison comparisonType)")
  public static boolean isEqual(
      Budget budget, String text, @Nullable Object value, CbStringComparison comparisonType) {
    return Equals(
        budget,
        Objects.requireNonNull(text),
        value instanceof String given ? given : null,
        comparisonType);
  }

  @Signature("int CompareTo(string strB)")
  @Signature("int CompareTo(object value)")
  public static int compareTo(Budget budget, String text, @Nullable Object other) {
    return Values.compare(budget, Objects.requireNonNull(text), other);
  }

  @Signature("int GetHashCode(StringComparison comparisonType)")
  public static int hash(Budget budget, String text, CbStringComparison comparisonType) {
    if (!comparisonType.isOrdinal()) {
      return Collation.hash(budget, text);
    }
    Costs.compare(budget, text);
    if (!comparisonType.ignoresCase()) {
      return text.hashCode();
    }
    int hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = 31 * hash + Casing.upperAt(text, i);
    }
    return hash;
  }

  public static boolean Equals(Budget budget, @Nullable String a, @Nullable String b) {
    return Values.equal(budget, a, b);
  }

  public static boolean Equals(
      Budget budget, @Nullable String a, @Nullable String b, CbStringComparison comparisonType) {
    return Compare(budget, a, b, comparisonType) == 0;
  }

  public static int Compare(Budget budget, @Nullable String strA, @Nullable String strB) {
    return Compare(budget, strA, strB, false);
  }

  public static int Compare(
      Budget budget, @Nullable String strA, @Nullable String strB, boolean ignoreCase) {
    return Collation.compare(budget, strA, strB, ignoreCase);
  }

  @Signature("static int Compare(string strA, string strB, bool ignoreCase, CultureInfo culture)")
  public static int compare(
      Budget budget,
      @Nullable String strA,
      @Nullable String strB,
      boolean ignoreCase,
      @Nullable Object culture) {
    return Compare(budget, strA, strB, ignoreCase);
  }

  public static int Compare(
      Budget budget,
      @Nullable String strA,
      @Nullable String strB,
      CbStringComparison comparisonType) {
    boolean ignoreCase = comparisonType.ignoresCase();
    if (!comparisonType.isOrdinal() || strA == null || strB == null) {
      return Compare(budget, strA, strB, ignoreCase);
    }
    int common = Math.min(strA.length(), strB.length());
    Costs.scan(budget, common);
    if (!ignoreCase) {
      return strA.compareTo(strB);
    }
    for (int i = 0; i < common; i++) {
      int difference = Casing.upperAt(strA, i) - Casing.upperAt(strB, i);
      if (difference != 0) {
        return difference;
      }
    }
    return strA.length() - strB.length();
  }

  public static int Compare(
      Budget budget,
      @Nullable String strA,
      int indexA,
      @Nullable String strB,
      int indexB,
      int length) {
    return Compare(budget, strA, indexA, strB, indexB, length, false);
  }

  public static int Compare(
      Budget budget,
      @Nullable String strA,
      int indexA,
      @Nullable String strB,
      int indexB,
      int length,
      boolean ignoreCase) {
    return Compare(
        budget, part(budget, strA, indexA, length), part(budget, strB, indexB, length), ignoreCase);
  }

  @Signature(
      "static int Compare(string strA, int indexA, string strB, int indexB, int length, bool ignoreCase, CultureInfo culture)")
  public static int compare(
      Budget budget,
      @Nullable String strA,
      int indexA,
      @Nullable String strB,
      int indexB,
      int length,
      boolean ignoreCase,
      @Nullable Object culture) {
    return Compare(budget, strA, indexA, strB, indexB, length, ignoreCase);
  }

  public static int Compare(
      Budget budget,
      @Nullable String strA,
      int indexA,
      @Nullable String strB,
      int indexB,
      int length,
      CbStringComparison comparisonType) {
    return Compare(
        budget,
        part(budget, strA, indexA, length),
        part(budget, strB, indexB, length),
        comparisonType);
  }

  public static int CompareOrdinal(Budget budget, @Nullable String strA, @Nullable String strB) {
    return Compare(budget, strA, strB, CbStringComparison.Ordinal);
  }

  public static int CompareOrdinal(
      Budget budget,
      @Nullable String strA,
      int indexA,
      @Nullable String strB,
      int indexB,
      int length) {
    return Compare(budget, strA, indexA, strB, indexB, length, CbStringComparison.Ordinal);
  }

  /** A length that reaches past the end means the rest. */
  private static @Nullable String part(
      Budget budget, @Nullable String text, int index, int length) {
    return text == null
        ? null
        : StrictStringMethods.Substring(
            budget, text, index, Math.min(length, text.length() - index));
  }
}
