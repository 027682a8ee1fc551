package org.cblang.internal.library.collections;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.library.sequences.IDictionary;
import org.cblang.internal.library.sequences.IList;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/**
 * What a script may do with any JDK collection or optional that the host hands it, beside .NET's
 * members: read it, in Java's spelling. To let scripts change one, the host exposes its interface.
 */
public final class HostCollectionMethods {
  private HostCollectionMethods() {}

  public static <T> int size(Collection<T> items) {
    return items.size();
  }

  public static <T> boolean isEmpty(Collection<T> items) {
    return items.isEmpty();
  }

  public static <T> boolean contains(Budget budget, Collection<T> items, T item) {
    return Views.members(items).Contains(budget, Items.cast(item));
  }

  public static <T> T get(Budget budget, List<T> list, int index) {
    return Items.cast(Objects.requireNonNull(IList.of(list)).get_Item(budget, index));
  }

  public static <K, V> int size(Map<K, V> map) {
    return map.size();
  }

  public static <K, V> boolean isEmpty(Map<K, V> map) {
    return map.isEmpty();
  }

  public static <K, V> @Nullable V get(Budget budget, Map<K, V> map, K key) {
    return getOrDefault(budget, map, key, Items.cast(null));
  }

  public static <K, V> V getOrDefault(Budget budget, Map<K, V> map, K key, V fallback) {
    Object value = dictionary(map).find(budget, key);
    return value == Items.MISSING ? fallback : Items.cast(value);
  }

  public static <K, V> boolean containsKey(Budget budget, Map<K, V> map, K key) {
    return dictionary(map).ContainsKey(budget, key);
  }

  public static <K, V> boolean ContainsValue(Budget budget, Map<K, V> map, V value) {
    return Items.indexOf(budget, RuntimeType.UNKNOWN, dictionary(map).valueItems(budget), value)
        >= 0;
  }

  private static IDictionary<Object, Object> dictionary(Map<?, ?> map) {
    return CollectionExtensions.dictionary(Objects.requireNonNull(map));
  }

  public static <K, V> Set<K> keySet(Budget budget, Map<K, V> map) {
    return map instanceof IDictionary<K, V> own ? Views.keySet(budget, own) : map.keySet();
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
