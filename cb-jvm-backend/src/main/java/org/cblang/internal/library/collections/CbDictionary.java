package org.cblang.internal.library.collections;

import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.hashing.KeyTable;
import org.cblang.internal.library.sequences.CbKeyValuePair;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code Dictionary<TKey, TValue>}, which a host can use as a {@link Map}. */
@Signature(
    "class System.Collections.Generic.Dictionary<TKey, TValue> : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, IDictionary")
@SuppressWarnings("serial") // A map of the JDK's is written in its place.
public class CbDictionary<TKey extends @Nullable Object, TValue extends @Nullable Object>
    extends WritableDictionary<TKey, TValue> {
  private final KeyTable table;
  private @Nullable KeyCollection<TKey, TValue> keys;
  private @Nullable ValueCollection<TKey, TValue> values;

  public CbDictionary(Budget budget, RuntimeType type) {
    this(budget, type, 0, null);
  }

  public CbDictionary(Budget budget, RuntimeType type, int capacity) {
    this(budget, type, capacity, null);
  }

  public CbDictionary(Budget budget, RuntimeType type, @Nullable IEqualityComparer<TKey> comparer) {
    this(budget, type, 0, comparer);
  }

  public CbDictionary(
      Budget budget, RuntimeType type, int capacity, @Nullable IEqualityComparer<TKey> comparer) {
    super(type);
    table = KeyTable.withValues(budget, type.argument(0), comparer);
    table.reserve(budget, Require.notNegative(capacity, "capacity"));
  }

  public CbDictionary(Budget budget, RuntimeType type, Map<TKey, TValue> dictionary) {
    this(budget, type, dictionary, null);
  }

  public CbDictionary(
      Budget budget,
      RuntimeType type,
      Map<TKey, TValue> dictionary,
      @Nullable IEqualityComparer<TKey> comparer) {
    this(budget, type, 0, comparer);
    addPairs(budget, dictionary, "dictionary");
  }

  public CbDictionary(
      Budget budget, RuntimeType type, Iterable<CbKeyValuePair<TKey, TValue>> collection) {
    this(budget, type, collection, null);
  }

  public CbDictionary(
      Budget budget,
      RuntimeType type,
      Iterable<CbKeyValuePair<TKey, TValue>> collection,
      @Nullable IEqualityComparer<TKey> comparer) {
    this(budget, type, 0, comparer);
    addPairs(budget, collection, "collection");
  }

  /** Makes an empty dictionary for the library's own use. */
  public static CbDictionary<Object, Object> of(
      Budget budget, RuntimeType key, RuntimeType value, @Nullable IEqualityComparer<?> comparer) {
    Costs.collection(budget);
    return new CbDictionary<>(
        budget,
        RuntimeType.of(CbDictionary.class, key, value),
        0,
        Items.<IEqualityComparer<Object>>cast(comparer));
  }

  public IEqualityComparer<TKey> get_Comparer() {
    return Items.cast(table.comparer());
  }

  public int get_Capacity() {
    return table.capacity();
  }

  public int EnsureCapacity(Budget budget, int capacity) {
    table.reserve(budget, Require.notNegative(capacity, "capacity"));
    return table.capacity();
  }

  public void TrimExcess(Budget budget) {
    table.compact(budget);
  }

  public void TrimExcess(Budget budget, int capacity) {
    Require.position(size(), capacity, "capacity");
    table.compact(budget);
  }

  @Override
  public @Nullable Object find(Budget budget, TKey key) {
    int slot = table.find(budget, Require.notNull(key, "key"));
    return slot < 0 ? Items.MISSING : table.value(slot);
  }

  @Override
  @Signature("TValue this[TKey key] { set; }")
  public void setValue(Budget budget, TKey key, TValue value) {
    int slot = table.add(budget, Require.notNull(key, "key"));
    table.setValue(slot < 0 ? ~slot : slot, value);
  }

  @Override
  @Signature("bool TryAdd(TKey key, TValue value)")
  public boolean tryAdd(Budget budget, TKey key, TValue value) {
    int slot = table.add(budget, Require.notNull(key, "key"));
    if (slot >= 0) {
      table.setValue(slot, value);
    }
    return slot >= 0;
  }

  public TValue GetValueOrDefault(Budget budget, TKey key, TValue defaultValue) {
    Object value = find(budget, key);
    return value == Items.MISSING ? defaultValue : Items.cast(value);
  }

  @Override
  @Signature("bool Remove(TKey key)")
  public boolean removeKey(Budget budget, TKey key) {
    return table.remove(budget, Require.notNull(key, "key"));
  }

  @Signature("bool Remove(TKey key, out TValue value)")
  public boolean removeKey(Budget budget, TKey key, Ref<TValue> value) {
    int slot = table.find(budget, Require.notNull(key, "key"));
    Object removed = slot < 0 ? Items.MISSING : table.value(slot);
    if (slot >= 0) {
      table.removeAt(budget, slot);
    }
    return Items.give(removed, libraryType().argument(1), value);
  }

  @Override
  @Signature("void Clear()")
  public void clearItems(Budget budget) {
    table.clear(budget);
  }

  @Override
  @Signature("Dictionary<TKey, TValue>.KeyCollection Keys { get; }")
  public Collection<TKey> keyItems(Budget budget) {
    if (keys == null) {
      keys = new KeyCollection<>(budget, this);
    }
    return keys;
  }

  @Override
  @Signature("Dictionary<TKey, TValue>.ValueCollection Values { get; }")
  public Collection<TValue> valueItems(Budget budget) {
    if (values == null) {
      values = new ValueCollection<>(budget, this);
    }
    return values;
  }

  @Override
  @Signature("Dictionary<TKey, TValue>.Enumerator GetEnumerator()")
  public IEnumerator<CbKeyValuePair<TKey, TValue>> GetEnumerator(Budget budget) {
    return new Enumerator<>(this);
  }

  @Override
  public final Iterator<CbKeyValuePair<TKey, TValue>> iterator() {
    return new Enumerator<>(this);
  }

  @Override
  public final int size() {
    return table.size();
  }

  /** A place in a dictionary. */
  @Signature(
      "struct System.Collections.Generic.Dictionary<TKey, TValue>+Enumerator : IEnumerator<KeyValuePair<TKey, TValue>>")
  public static final class Enumerator<
          TKey extends @Nullable Object, TValue extends @Nullable Object>
      extends TableCursor<CbKeyValuePair<TKey, TValue>> {
    private Enumerator(CbDictionary<TKey, TValue> dictionary) {
      super(dictionary.table, dictionary.itemType());
    }

    public static Enumerator<?, ?> defaultValue(RuntimeType type) {
      return new Enumerator<>(of(Budget.NONE, type.argument(0), type.argument(1), null));
    }

    @Override
    public RuntimeType runtimeType() {
      return RuntimeType.of(Enumerator.class, itemType().argument(0), itemType().argument(1));
    }

    @Override
    Object item(int slot) {
      return CbKeyValuePair.passing(itemType(), table.key(slot), table.value(slot));
    }
  }

  /** The keys, which follow the dictionary. */
  @Signature(
      "sealed class System.Collections.Generic.Dictionary<TKey, TValue>+KeyCollection : ICollection<TKey>, IReadOnlyCollection<TKey>, ICollection")
  public static final class KeyCollection<
          TKey extends @Nullable Object, TValue extends @Nullable Object>
      extends DictionaryPart.Keys<TKey> {
    private final KeyTable entries;

    private KeyCollection(Budget budget, CbDictionary<TKey, TValue> dictionary) {
      super(budget, KeyCollection.class, dictionary);
      entries = dictionary.table;
    }

    @Override
    public IEnumerator<TKey> GetEnumerator(Budget budget) {
      return iterator();
    }

    @Override
    public TableCursor<TKey> iterator() {
      return new TableCursor<TKey>(entries, itemType()) {
        @Override
        @Nullable Object item(int slot) {
          return table.key(slot);
        }
      };
    }
  }

  /** The values, which follow the dictionary. */
  @Signature(
      "sealed class System.Collections.Generic.Dictionary<TKey, TValue>+ValueCollection : ICollection<TValue>, IReadOnlyCollection<TValue>, ICollection")
  public static final class ValueCollection<
          TKey extends @Nullable Object, TValue extends @Nullable Object>
      extends DictionaryPart.Values<TValue> {
    private final KeyTable entries;

    private ValueCollection(Budget budget, CbDictionary<TKey, TValue> dictionary) {
      super(budget, ValueCollection.class, dictionary);
      entries = dictionary.table;
    }

    @Override
    public IEnumerator<TValue> GetEnumerator(Budget budget) {
      return iterator();
    }

    @Override
    public TableCursor<TValue> iterator() {
      return new TableCursor<TValue>(entries, itemType()) {
        @Override
        @Nullable Object item(int slot) {
          return table.value(slot);
        }
      };
    }
  }
}
