package org.cblang.internal.library.collections;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.exception.CbKeyNotFoundException;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * What a script may do with any JDK collection that the host hands it: read it, in C#'s spelling or
 * Java's. To let scripts change one, the host exposes its interface.
 */
public final class HostCollectionMethods {
  private HostCollectionMethods() {}

  public static <T> int get_Count(Collection<T> items) {
    return items.size();
  }

  public static <T> int size(Collection<T> items) {
    return items.size();
  }

  public static <T> boolean isEmpty(Collection<T> items) {
    return items.isEmpty();
  }

  public static <T> boolean Contains(Budget budget, Collection<T> items, @Nullable T item) {
    // The JDK's immutable sets refuse to be asked about null.
    if (item == null || !(items instanceof Set)) {
      return search(budget, items, item) >= 0;
    }
    Costs.compare(budget, item);
    return items.contains(item);
  }

  public static <T> boolean contains(Budget budget, Collection<T> items, @Nullable T item) {
    return Contains(budget, items, item);
  }

  public static <T> T get_Item(List<T> list, int index) {
    return list.get(Require.index(index, list.size(), "index"));
  }

  public static <T> T get(List<T> list, int index) {
    return get_Item(list, index);
  }

  public static <T> int IndexOf(Budget budget, List<T> list, @Nullable T item) {
    return search(budget, list, item);
  }

  private static int search(Budget budget, Collection<?> items, @Nullable Object item) {
    int index = 0;
    for (Object element : items) {
      budget.steps(1);
      if (Values.equal(budget, element, item)) {
        return index;
      }
      index++;
    }
    return -1;
  }

  public static <K, V> int get_Count(Map<K, V> map) {
    return map.size();
  }

  public static <K, V> int size(Map<K, V> map) {
    return map.size();
  }

  public static <K, V> boolean isEmpty(Map<K, V> map) {
    return map.isEmpty();
  }

  public static <K, V> @Nullable V get_Item(Budget budget, Map<K, V> map, K key) {
    V value = get(budget, map, key);
    if (value == null && !map.containsKey(key)) {
      throw missingKey(budget, key);
    }
    return value;
  }

  static CbKeyNotFoundException missingKey(Budget budget, @Nullable Object key) {
    return new CbKeyNotFoundException(
        Costs.made(
            budget,
            "The given key '" + Text.of(budget, key) + "' was not present in the dictionary."));
  }

  public static <K, V> @Nullable V get(Budget budget, Map<K, V> map, K key) {
    Costs.compare(budget, key);
    return map.get(Require.notNull(key, "key"));
  }

  public static <K, V> V getOrDefault(Budget budget, Map<K, V> map, K key, V fallback) {
    Costs.compare(budget, key);
    return map.getOrDefault(Require.notNull(key, "key"), fallback);
  }

  public static <K, V> boolean ContainsKey(Budget budget, Map<K, V> map, K key) {
    Costs.compare(budget, key);
    return map.containsKey(Require.notNull(key, "key"));
  }

  public static <K, V> boolean containsKey(Budget budget, Map<K, V> map, K key) {
    return ContainsKey(budget, map, key);
  }

  public static <K, V> boolean ContainsValue(Budget budget, Map<K, V> map, V value) {
    return Contains(budget, map.values(), value);
  }

  public static <K, V> Set<K> get_Keys(Map<K, V> map) {
    return map.keySet();
  }

  public static <K, V> Set<K> keySet(Map<K, V> map) {
    return map.keySet();
  }

  public static <K, V> Collection<V> get_Values(Map<K, V> map) {
    return map.values();
  }

  public static <K, V> Collection<V> values(Map<K, V> map) {
    return map.values();
  }

  public static <K, V> K get_Key(Map.Entry<K, V> entry) {
    return entry.getKey();
  }

  public static <K, V> V get_Value(Map.Entry<K, V> entry) {
    return entry.getValue();
  }

  public static <T> boolean get_HasValue(Optional<T> optional) {
    return optional.isPresent();
  }

  public static <T> boolean get_Present(Optional<T> optional) {
    return optional.isPresent();
  }

  public static <T> boolean isPresent(Optional<T> optional) {
    return optional.isPresent();
  }

  public static <T> boolean IsPresent(Optional<T> optional) {
    return optional.isPresent();
  }

  public static <T> boolean isEmpty(Optional<T> optional) {
    return optional.isEmpty();
  }

  public static <T> T get_Value(Optional<T> optional) {
    if (optional.isEmpty()) {
      throw new CbInvalidOperationException("The optional has no value.");
    }
    return optional.get();
  }

  public static <T> T get(Optional<T> optional) {
    return get_Value(optional);
  }

  public static <T> T Get(Optional<T> optional) {
    return get_Value(optional);
  }

  public static <T> @Nullable T orElse(Optional<T> optional, @Nullable T fallback) {
    return optional.orElse(fallback);
  }

  public static <T> @Nullable T OrElse(Optional<T> optional, @Nullable T fallback) {
    return optional.orElse(fallback);
  }
}
