package org.cblang.internal.library.arrays;

import org.cblang.internal.library.core.IComparer;
import org.cblang.internal.library.core.UntypedComparer;
import org.cblang.internal.library.ordering.ArraySort;
import org.cblang.internal.library.ordering.Order;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate2;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The static members of {@code Array} that sort, reverse and search by order. */
public final class ArrayOrders {
  private ArrayOrders() {}

  @Signature("static void Sort<T>(T[] array)")
  @Signature("static void Sort(Array array)")
  public static void sort(Budget budget, Object array) {
    sortWhole(budget, array, null, order(array, null));
  }

  @Signature("static void Sort<T>(T[] array, IComparer<T> comparer)")
  public static void sort(Budget budget, Object array, @Nullable IComparer<?> comparer) {
    sortWhole(budget, array, null, order(array, comparer));
  }

  @Signature("static void Sort(Array array, IComparer comparer)")
  public static void sortUntyped(Budget budget, Object array, @Nullable UntypedComparer comparer) {
    sortWhole(budget, array, null, Order.ofUntyped(comparer));
  }

  @Signature("static void Sort<T>(T[] array, Comparison<T> comparison)")
  public static void sort(Budget budget, Object array, Delegate2 comparison) {
    sortWhole(budget, array, null, Order.ofDelegate(comparison));
  }

  @Signature("static void Sort<T>(T[] array, int index, int length, IComparer<T> comparer = null)")
  public static void sort(
      Budget budget, Object array, int index, int length, @Nullable IComparer<?> comparer) {
    sortPart(budget, array, null, index, length, order(array, comparer));
  }

  @Signature("static void Sort(Array array, int index, int length, IComparer comparer = null)")
  public static void sortUntyped(
      Budget budget, Object array, int index, int length, @Nullable UntypedComparer comparer) {
    sortPart(budget, array, null, index, length, Order.ofUntyped(comparer));
  }

  @Signature(
      "static void Sort<TKey, TValue>(TKey[] keys, TValue[] items, IComparer<TKey> comparer = null)")
  public static void sortPairs(
      Budget budget, Object keys, @Nullable Object items, @Nullable IComparer<?> comparer) {
    sortWhole(budget, keys, items, order(keys, comparer));
  }

  @Signature("static void Sort(Array keys, Array items, IComparer comparer = null)")
  public static void sortPairsUntyped(
      Budget budget, Object keys, @Nullable Object items, @Nullable UntypedComparer comparer) {
    sortWhole(budget, keys, items, Order.ofUntyped(comparer));
  }

  @Signature(
      "static void Sort<TKey, TValue>(TKey[] keys, TValue[] items, int index, int length, IComparer<TKey> comparer = null)")
  public static void sortPairs(
      Budget budget,
      Object keys,
      @Nullable Object items,
      int index,
      int length,
      @Nullable IComparer<?> comparer) {
    sortPart(budget, keys, items, index, length, order(keys, comparer));
  }

  @Signature(
      "static void Sort(Array keys, Array items, int index, int length, IComparer comparer = null)")
  public static void sortPairsUntyped(
      Budget budget,
      Object keys,
      @Nullable Object items,
      int index,
      int length,
      @Nullable UntypedComparer comparer) {
    sortPart(budget, keys, items, index, length, Order.ofUntyped(comparer));
  }

  private static Order order(Object array, @Nullable IComparer<?> comparer) {
    return Order.of(comparer, ArrayElements.type(Require.notNull(array, "array")));
  }

  private static void sortWhole(Budget budget, Object keys, @Nullable Object items, Order order) {
    sortPart(budget, keys, items, 0, ArraySearches.length(keys), order);
  }

  private static void sortPart(
      Budget budget, Object keys, @Nullable Object items, int index, int length, Order order) {
    Require.range(index, length, ArraySearches.length(keys));
    if (items != null) {
      Require.range(index, length, ArraySearches.length(items));
    }
    ArraySort.sort(budget, keys, items, index, length, order);
  }

  @Signature("static void Reverse<T>(T[] array)")
  @Signature("static void Reverse(Array array)")
  public static void reverse(Budget budget, Object array) {
    reverse(budget, array, 0, ArraySearches.length(array));
  }

  @Signature("static void Reverse<T>(T[] array, int index, int length)")
  @Signature("static void Reverse(Array array, int index, int length)")
  public static void reverse(Budget budget, Object array, int index, int length) {
    Require.range(index, length, ArraySearches.length(array));
    ArraySort.reverse(budget, array, index, length);
  }

  @Signature("static int BinarySearch<T>(T[] array, T value, IComparer<T> comparer = null)")
  public static int search(
      Budget budget, Object array, @Nullable Object value, @Nullable IComparer<?> comparer) {
    return search(budget, array, 0, ArraySearches.length(array), value, comparer);
  }

  @Signature("static int BinarySearch(Array array, object value, IComparer comparer = null)")
  public static int searchUntyped(
      Budget budget, Object array, @Nullable Object value, @Nullable UntypedComparer comparer) {
    return searchUntyped(budget, array, 0, ArraySearches.length(array), value, comparer);
  }

  @Signature(
      "static int BinarySearch<T>(T[] array, int index, int length, T value, IComparer<T> comparer = null)")
  public static int search(
      Budget budget,
      Object array,
      int index,
      int length,
      @Nullable Object value,
      @Nullable IComparer<?> comparer) {
    Require.range(index, length, ArraySearches.length(array));
    return order(array, comparer).search(budget, array, index, length, value);
  }

  @Signature(
      "static int BinarySearch(Array array, int index, int length, object value, IComparer comparer = null)")
  public static int searchUntyped(
      Budget budget,
      Object array,
      int index,
      int length,
      @Nullable Object value,
      @Nullable UntypedComparer comparer) {
    Require.range(index, length, ArraySearches.length(array));
    return Order.ofUntyped(comparer).search(budget, array, index, length, value);
  }
}
