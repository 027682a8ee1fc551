package org.cblang.internal.library.sequences;

import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.cblang.internal.runtime.types.JavaObjectMethods;
import org.jspecify.annotations.Nullable;

/** A dictionary's keys, values and entries as Java expects them: live, and writing through. */
final class MapParts {
  private MapParts() {}

  private abstract static class Part<T extends @Nullable Object> extends AbstractSet<T> {
    private final Map<?, ?> whole;

    Part(Map<?, ?> whole) {
      this.whole = whole;
    }

    @Override
    public int size() {
      return whole.size();
    }

    @Override
    public void clear() {
      whole.clear();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return JavaObjectMethods.areEqual(this, other);
    }

    @Override
    public int hashCode() {
      return JavaObjectMethods.hashCodeOf(this);
    }

    @Override
    public String toString() {
      return JavaObjectMethods.textOf(this);
    }
  }

  static final class Keys<TKey extends @Nullable Object, TValue extends @Nullable Object>
      extends Part<TKey> {
    private final IDictionary<TKey, TValue> map;

    Keys(IDictionary<TKey, TValue> map) {
      super(map);
      this.map = map;
    }

    @Override
    public Iterator<TKey> iterator() {
      return MappedIterator.keys(map);
    }

    @Override
    public boolean contains(@Nullable Object key) {
      return map.containsKey(key);
    }

    @Override
    public boolean remove(@Nullable Object key) {
      int before = size();
      map.remove(key);
      return size() != before;
    }
  }

  static final class Values<TKey extends @Nullable Object, TValue extends @Nullable Object>
      extends AbstractCollection<TValue> {
    private final IDictionary<TKey, TValue> map;

    Values(IDictionary<TKey, TValue> map) {
      this.map = map;
    }

    @Override
    public Iterator<TValue> iterator() {
      return MappedIterator.values(map);
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public void clear() {
      map.clear();
    }

    @Override
    public String toString() {
      return JavaObjectMethods.textOf(this);
    }
  }

  static final class Entries<TKey extends @Nullable Object, TValue extends @Nullable Object>
      extends Part<Map.Entry<TKey, TValue>> {
    private final IDictionary<TKey, TValue> map;

    Entries(IDictionary<TKey, TValue> map) {
      super(map);
      this.map = map;
    }

    @Override
    public Iterator<Map.Entry<TKey, TValue>> iterator() {
      return new MappedIterator<CbKeyValuePair<TKey, TValue>, Map.Entry<TKey, TValue>>(
          map.iterator()) {
        @Override
        protected Map.Entry<TKey, TValue> project(CbKeyValuePair<TKey, TValue> pair) {
          return new Entry<>(map, pair);
        }
      };
    }

    @Override
    public boolean contains(@Nullable Object item) {
      return item instanceof Map.Entry<?, ?> entry
          && map.containsKey(entry.getKey())
          && Objects.equals(map.get(entry.getKey()), entry.getValue());
    }

    @Override
    public boolean remove(@Nullable Object item) {
      return item instanceof Map.Entry<?, ?> entry && map.remove(entry.getKey(), entry.getValue());
    }
  }

  private static final class Entry<TKey extends @Nullable Object, TValue extends @Nullable Object>
      implements Map.Entry<TKey, TValue> {
    private final Map<TKey, TValue> map;
    private final TKey key;
    private TValue value;

    Entry(Map<TKey, TValue> map, CbKeyValuePair<TKey, TValue> pair) {
      this.map = map;
      key = pair.get_Key();
      value = pair.get_Value();
    }

    @Override
    public TKey getKey() {
      return key;
    }

    @Override
    public TValue getValue() {
      return value;
    }

    @Override
    public TValue setValue(TValue value) {
      map.replace(key, value);
      TValue old = this.value;
      this.value = value;
      return old;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return JavaObjectMethods.areEqual(this, other);
    }

    @Override
    public int hashCode() {
      return JavaObjectMethods.hashCodeOf(this);
    }

    @Override
    public String toString() {
      return JavaObjectMethods.textOf(this);
    }
  }
}
