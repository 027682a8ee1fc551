package org.cblang.internal.library.collections;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Reified;
import org.cblang.internal.runtime.TypeArguments;
import org.jspecify.annotations.Nullable;

/** {@code Dictionary<K, V>}, which a host can use as a {@link Map}. */
public final class CbDictionary<K, V extends @Nullable Object> extends AbstractMap<K, V>
    implements Map<K, V>, Iterable<CbKeyValuePair<K, V>>, Reified, Text.Budgeted {
  private final TypeArguments typeArguments;
  private final EntryTable<K, V> table = new EntryTable<>();

  public CbDictionary(TypeArguments typeArguments) {
    this.typeArguments = typeArguments;
  }

  public CbDictionary(TypeArguments typeArguments, int capacity) {
    this(typeArguments);
    Require.notNegative(capacity, "capacity");
  }

  public CbDictionary(Budget budget, TypeArguments typeArguments, Map<K, V> source) {
    this(typeArguments);
    for (Map.Entry<K, V> entry : Require.notNull(source, "dictionary").entrySet()) {
      budget.steps(1);
      table.put(budget, entry.getKey(), entry.getValue());
    }
  }

  public int get_Count() {
    return table.size();
  }

  public V get_Item(Budget budget, K key) {
    Map.Entry<K, V> entry = table.find(budget, key);
    if (entry == null) {
      throw HostCollectionMethods.missingKey(budget, key);
    }
    return entry.getValue();
  }

  public void set_Item(Budget budget, K key, V value) {
    table.put(budget, key, value);
  }

  public Collection<K> get_Keys() {
    return keySet();
  }

  public Collection<V> get_Values() {
    return values();
  }

  public void Add(Budget budget, K key, V value) {
    if (!TryAdd(budget, key, value)) {
      throw new CbArgumentException(
          Costs.made(
              budget,
              "An item with the same key has already been added. Key: " + Text.of(budget, key)));
    }
  }

  public boolean TryAdd(Budget budget, K key, V value) {
    boolean isNew = !ContainsKey(budget, key);
    if (isNew) {
      table.put(budget, key, value);
    }
    return isNew;
  }

  public V GetValueOrDefault(Budget budget, K key, V fallback) {
    Map.Entry<K, V> entry = table.find(budget, key);
    return entry == null ? fallback : entry.getValue();
  }

  public boolean ContainsKey(Budget budget, K key) {
    return table.find(budget, key) != null;
  }

  public boolean ContainsValue(Budget budget, V value) {
    for (Map.Entry<K, V> entry : table) {
      budget.steps(1);
      if (Values.equal(budget, entry.getValue(), value)) {
        return true;
      }
    }
    return false;
  }

  public boolean Remove(Budget budget, K key) {
    return table.delete(budget, key);
  }

  public void Clear(Budget budget) {
    table.clear(budget);
  }

  @Override
  public TypeArguments typeArguments() {
    return typeArguments;
  }

  @Override
  public String text(Budget budget) {
    return Costs.made(budget, "System.Collections.Generic.Dictionary`2" + typeArguments);
  }

  @Override
  public Iterator<CbKeyValuePair<K, V>> iterator() {
    return CbKeyValuePair.over(this);
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return table;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return key != null && table.find(Budget.NONE, key) != null;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    Map.Entry<K, V> entry = key == null ? null : table.find(Budget.NONE, key);
    return entry == null ? null : entry.getValue();
  }

  @Override
  public @Nullable V put(K key, V value) {
    Map.Entry<K, V> entry = table.find(Budget.NONE, key);
    // In Java, changing a value does not disturb an iteration.
    if (entry != null) {
      return entry.setValue(value);
    }
    table.put(Budget.current(), key, value);
    return null;
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    V old = get(key);
    if (key != null) {
      table.delete(Budget.NONE, key);
    }
    return old;
  }
}
