package org.cblang.internal.library.arrays;

import java.util.List;
import java.util.Objects;
import org.cblang.internal.library.collections.ListSearch;
import org.cblang.internal.library.sequences.IList;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The static members of {@code Array} that look through one. */
public final class ArraySearches {
  private ArraySearches() {}

  static List<?> list(@Nullable Object array) {
    return Objects.requireNonNull(IList.of(ArrayElements.vector(array, "array")));
  }

  static int length(@Nullable Object array) {
    return RuntimeArrays.length(ArrayElements.vector(array, "array"));
  }

  @Signature("static int IndexOf<T>(T[] array, T value)")
  @Signature("static int IndexOf(Array array, object value)")
  public static int indexOf(Budget budget, Object array, @Nullable Object value) {
    return indexOf(budget, array, value, 0);
  }

  @Signature("static int IndexOf<T>(T[] array, T value, int startIndex)")
  @Signature("static int IndexOf(Array array, object value, int startIndex)")
  public static int indexOf(Budget budget, Object array, @Nullable Object value, int startIndex) {
    return indexOf(budget, array, value, startIndex, length(array) - startIndex);
  }

  @Signature("static int IndexOf<T>(T[] array, T value, int startIndex, int count)")
  @Signature("static int IndexOf(Array array, object value, int startIndex, int count)")
  public static int indexOf(
      Budget budget, Object array, @Nullable Object value, int startIndex, int count) {
    return ListSearch.indexOf(
        budget, list(array), equality(array, value), value, startIndex, count);
  }

  @Signature("static int LastIndexOf<T>(T[] array, T value)")
  @Signature("static int LastIndexOf(Array array, object value)")
  public static int lastIndexOf(Budget budget, Object array, @Nullable Object value) {
    return lastIndexOf(budget, array, value, length(array) - 1);
  }

  @Signature("static int LastIndexOf<T>(T[] array, T value, int startIndex)")
  @Signature("static int LastIndexOf(Array array, object value, int startIndex)")
  public static int lastIndexOf(
      Budget budget, Object array, @Nullable Object value, int startIndex) {
    return lastIndexOf(budget, array, value, startIndex, startIndex + 1);
  }

  @Signature("static int LastIndexOf<T>(T[] array, T value, int startIndex, int count)")
  @Signature("static int LastIndexOf(Array array, object value, int startIndex, int count)")
  public static int lastIndexOf(
      Budget budget, Object array, @Nullable Object value, int startIndex, int count) {
    return ListSearch.lastIndexOf(
        budget, list(array), equality(array, value), value, startIndex, count);
  }

  /** Returns the type whose default equality a search uses. */
  private static RuntimeType equality(Object array, @Nullable Object value) {
    RuntimeType element = ArrayElements.type(array);
    return element.isInstance(value) ? element : RuntimeType.OBJECT;
  }

  @Signature("static bool Exists<T>(T[] array, Predicate<T> match)")
  public static boolean exists(Budget budget, Object array, Delegate1 match) {
    return findIndex(budget, array, match) >= 0;
  }

  @Signature("static bool TrueForAll<T>(T[] array, Predicate<T> match)")
  public static boolean trueForAll(Budget budget, Object array, Delegate1 match) {
    return ListSearch.trueForAll(budget, list(array), match);
  }

  @Signature("static T Find<T>(T[] array, Predicate<T> match)")
  public static @Nullable Object find(
      Budget budget, RuntimeType element, Object array, Delegate1 match) {
    return ListSearch.find(budget, list(array), element, match);
  }

  @Signature("static T FindLast<T>(T[] array, Predicate<T> match)")
  public static @Nullable Object findLast(
      Budget budget, RuntimeType element, Object array, Delegate1 match) {
    return ListSearch.findLast(budget, list(array), element, match);
  }

  @Signature("static T[] FindAll<T>(T[] array, Predicate<T> match)")
  public static Object findAll(Budget budget, RuntimeType element, Object array, Delegate1 match) {
    return ListSearch.findAll(budget, list(array), element, match).toTypedArray(budget);
  }

  @Signature("static int FindIndex<T>(T[] array, Predicate<T> match)")
  public static int findIndex(Budget budget, Object array, Delegate1 match) {
    return findIndex(budget, array, 0, match);
  }

  @Signature("static int FindIndex<T>(T[] array, int startIndex, Predicate<T> match)")
  public static int findIndex(Budget budget, Object array, int startIndex, Delegate1 match) {
    return findIndex(budget, array, startIndex, length(array) - startIndex, match);
  }

  @Signature("static int FindIndex<T>(T[] array, int startIndex, int count, Predicate<T> match)")
  public static int findIndex(
      Budget budget, Object array, int startIndex, int count, Delegate1 match) {
    return ListSearch.findIndex(budget, list(array), startIndex, count, match);
  }

  @Signature("static int FindLastIndex<T>(T[] array, Predicate<T> match)")
  public static int findLastIndex(Budget budget, Object array, Delegate1 match) {
    return findLastIndex(budget, array, length(array) - 1, match);
  }

  @Signature("static int FindLastIndex<T>(T[] array, int startIndex, Predicate<T> match)")
  public static int findLastIndex(Budget budget, Object array, int startIndex, Delegate1 match) {
    return findLastIndex(budget, array, startIndex, startIndex + 1, match);
  }

  @Signature(
      "static int FindLastIndex<T>(T[] array, int startIndex, int count, Predicate<T> match)")
  public static int findLastIndex(
      Budget budget, Object array, int startIndex, int count, Delegate1 match) {
    return ListSearch.findLastIndex(budget, list(array), startIndex, count, match);
  }

  @Signature("static void ForEach<T>(T[] array, Action<T> action)")
  public static void forEach(Budget budget, Object array, Delegate1 action) {
    List<?> items = list(array);
    Require.notNull(action, "action");
    for (Object item : items) {
      budget.step();
      action.invoke(budget, item);
    }
  }
}
