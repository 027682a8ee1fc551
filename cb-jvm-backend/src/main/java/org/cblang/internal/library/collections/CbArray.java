package org.cblang.internal.library.collections;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cblang.internal.exception.CbIndexOutOfRangeException;
import org.cblang.internal.exception.CbInvalidCastException;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The static members of {@code System.Array}. */
@SuppressWarnings("UnusedTypeParameter") // The checker reads ArrayOfT as T[].
public final class CbArray {
  private CbArray() {}

  public static <T, ArrayOfT> void Sort(Budget budget, ArrayOfT array) {
    Sort(budget, array, 0, length(array));
  }

  public static <T, ArrayOfT> void Sort(Budget budget, ArrayOfT array, int index, int count) {
    Require.range(index, count, length(array));
    // Equal integers cannot be told apart, so the JDK's faster sort gives the same result.
    if (array instanceof int[] ints) {
      Costs.sort(budget, count);
      Arrays.sort(ints, index, index + count);
    } else if (array instanceof long[] longs) {
      Costs.sort(budget, count);
      Arrays.sort(longs, index, index + count);
    } else {
      IntroSort.sort(array, null, index, count, Values.order(budget, null));
    }
  }

  public static <T, ArrayOfT> void Sort(
      Budget budget, ArrayOfT array, @Nullable CbComparer<? super T> comparer) {
    IntroSort.sort(array, null, 0, length(array), Values.order(budget, comparer));
  }

  public static <K, V, ArrayOfK, ArrayOfV> void Sort(
      Budget budget, ArrayOfK keys, @Nullable ArrayOfV items) {
    int count = length(keys);
    if (items != null) {
      Require.range(0, count, length(items));
    }
    IntroSort.sort(keys, items, 0, count, Values.order(budget, null));
  }

  public static <T, ArrayOfT> int BinarySearch(Budget budget, ArrayOfT array, T item) {
    return Collections.binarySearch(view(array), item, Values.order(budget, null));
  }

  public static <T, ArrayOfT> int IndexOf(Budget budget, ArrayOfT array, T item) {
    return IndexOf(budget, array, item, 0);
  }

  public static <T, ArrayOfT> int IndexOf(Budget budget, ArrayOfT array, T item, int start) {
    return Sequences.indexOf(budget, view(array), item, start);
  }

  public static <T, ArrayOfT> int LastIndexOf(Budget budget, ArrayOfT array, T item) {
    return Sequences.lastIndexOf(budget, view(array), item);
  }

  public static <T, ArrayOfT> void Reverse(Budget budget, ArrayOfT array) {
    Reverse(budget, array, 0, length(array));
  }

  public static <T, ArrayOfT> void Reverse(Budget budget, ArrayOfT array, int index, int count) {
    Require.range(index, count, length(array));
    budget.steps(count);
    Collections.reverse(view(array).subList(index, index + count));
  }

  public static <T, ArrayOfT> void Fill(Budget budget, ArrayOfT array, T item) {
    int length = length(array);
    if (length > 0) {
      view(array).set(0, item);
      repeatFirst(budget, array, 0, length);
    }
  }

  public static <T, ArrayOfT> void Clear(Budget budget, ArrayOfT array, int index, int count) {
    if (index < 0 || count < 0 || count > length(array) - index) {
      throw new CbIndexOutOfRangeException();
    }
    if (count > 0) {
      Object zero = Array.newInstance(array.getClass().getComponentType(), 1);
      System.arraycopy(zero, 0, array, index, 1);
      repeatFirst(budget, array, index, count);
    }
  }

  /** Fills a part of an array of any type with its first element, by doubling what is done. */
  private static void repeatFirst(Budget budget, Object array, int index, int count) {
    Costs.scan(budget, count);
    int done = 1;
    while (done < count) {
      int more = Math.min(done, count - done);
      System.arraycopy(array, index, array, index + done, more);
      done += more;
    }
  }

  public static <T, ArrayOfT> void Copy(
      Budget budget, ArrayOfT source, ArrayOfT target, int count) {
    Copy(budget, source, 0, target, 0, count);
  }

  public static <T, ArrayOfT> void Copy(
      Budget budget,
      ArrayOfT source,
      int sourceIndex,
      ArrayOfT target,
      int targetIndex,
      int count) {
    Require.range(sourceIndex, count, length(source));
    Require.range(targetIndex, count, length(target));
    Costs.scan(budget, count);
    try {
      System.arraycopy(source, sourceIndex, target, targetIndex, count);
    } catch (ArrayStoreException wrongElement) {
      throw new CbInvalidCastException();
    }
  }

  private static int length(@Nullable Object array) {
    return Array.getLength(Require.notNull(array, "array"));
  }

  private static List<@Nullable Object> view(@Nullable Object array) {
    return Sequences.view(Require.notNull(array, "array"));
  }
}
