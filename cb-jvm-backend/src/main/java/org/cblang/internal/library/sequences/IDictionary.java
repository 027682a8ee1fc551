package org.cblang.internal.library.sequences;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Cell;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A dictionary. The default methods make it a Java {@link Map}. */
@Signature(
    value =
        "interface System.Collections.Generic.IDictionary<TKey, TValue> : ICollection<KeyValuePair<TKey, TValue>>",
    erasure = Map.class)
public interface IDictionary<TKey extends @Nullable Object, TValue extends @Nullable Object>
    extends CollectionMembers<CbKeyValuePair<TKey, TValue>>, Map<TKey, TValue> {
  static @Nullable IDictionary<?, ?> of(@Nullable Object value) {
    return value == null ? null : Views.dictionary(value);
  }

  static boolean adapts(Object value, RuntimeType type) {
    return Views.isHosts(value, Map.class);
  }

  TValue get_Item(Budget budget, TKey key);

  @Signature("TValue this[TKey key] { set; }")
  void setValue(Budget budget, TKey key, TValue value);

  @Signature("ICollection<TKey> Keys { get; }")
  Collection<TKey> keyItems(Budget budget);

  @Signature("ICollection<TValue> Values { get; }")
  Collection<TValue> valueItems(Budget budget);

  boolean ContainsKey(Budget budget, TKey key);

  @Signature("bool TryGetValue(TKey key, out TValue value)")
  boolean tryGetValue(Budget budget, TKey key, Ref<TValue> value);

  @Signature("void Add(TKey key, TValue value)")
  void addValue(Budget budget, TKey key, TValue value);

  @Signature("bool Remove(TKey key)")
  boolean removeKey(Budget budget, TKey key);

  /** Returns the value of a key, or {@link Items#MISSING}. */
  default @Nullable Object find(Budget budget, TKey key) {
    Ref<TValue> value = new Cell<>(Items.<TValue>cast(null));
    return tryGetValue(budget, key, value) ? value.get() : Items.MISSING;
  }

  @Override
  default int size() {
    return get_Count(Budget.current());
  }

  @Override
  default boolean isEmpty() {
    return size() == 0;
  }

  @Override
  default boolean containsKey(@Nullable Object key) {
    return key != null && ContainsKey(Budget.current(), Items.cast(key));
  }

  @Override
  default boolean containsValue(@Nullable Object value) {
    return values().contains(value);
  }

  @Override
  default @Nullable TValue get(@Nullable Object key) {
    Object value = key == null ? null : find(Budget.current(), Items.cast(key));
    return value == Items.MISSING ? null : Items.<TValue>cast(value);
  }

  @Override
  default @Nullable TValue put(TKey key, TValue value) {
    TValue old = get(Objects.requireNonNull(key));
    setValue(JavaAdapters.toChange(this), key, value);
    return old;
  }

  @Override
  default void putAll(Map<? extends TKey, ? extends TValue> entries) {
    for (Map.Entry<? extends TKey, ? extends TValue> entry : entries.entrySet()) {
      put(entry.getKey(), entry.getValue());
    }
  }

  @Override
  default @Nullable TValue remove(@Nullable Object key) {
    Budget budget = JavaAdapters.toChange(this);
    if (!containsKey(key)) {
      return null;
    }
    TValue old = get(key);
    removeKey(budget, Items.cast(key));
    return old;
  }

  @Override
  default void clear() {
    clearItems(JavaAdapters.toChange(this));
  }

  @Override
  default Set<TKey> keySet() {
    return new MapParts.Keys<>(this);
  }

  @Override
  default Collection<TValue> values() {
    return new MapParts.Values<>(this);
  }

  @Override
  default Set<Map.Entry<TKey, TValue>> entrySet() {
    return new MapParts.Entries<>(this);
  }
}
