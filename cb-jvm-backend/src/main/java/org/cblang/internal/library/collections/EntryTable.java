package org.cblang.internal.library.collections;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A hash table with .NET's equality and order: entries come as they were added, save that a new one
 * takes the place of the one last removed.
 */
final class EntryTable<K, V extends @Nullable Object> extends AbstractSet<Map.Entry<K, V>> {
  /** A hash node, an entry, their slots and two boxes. */
  private static final int ENTRY_BYTES = 112;

  private Map<Object, Slot<K, V>> byKey = new HashMap<>();
  private final List<@Nullable Slot<K, V>> slots = new ArrayList<>();
  private final List<Integer> free = new ArrayList<>();
  private int version;

  private static final class Slot<K, V extends @Nullable Object>
      extends AbstractMap.SimpleEntry<K, V> {
    private static final long serialVersionUID = 1;

    final int index;

    Slot(K key, V value, int index) {
      super(key, value);
      this.index = index;
    }
  }

  /** A key whose equality in Java is not what it is in .NET. */
  private static final class ForeignKey {
    private final Object key;

    ForeignKey(Object key) {
      this.key = key;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ForeignKey that && Values.equal(Budget.NONE, key, that.key);
    }

    @Override
    public int hashCode() {
      return Values.hash(key);
    }
  }

  private static Object hashable(Budget budget, @Nullable Object argument) {
    Object key = Require.notNull(argument, "key");
    if (key instanceof Integer) {
      return key;
    }
    Costs.compare(budget, key);
    return Values.hasOnlyIdentity(key) || Values.isZero(key) ? new ForeignKey(key) : key;
  }

  Map.@Nullable Entry<K, V> find(Budget budget, @Nullable Object key) {
    return byKey.get(hashable(budget, key));
  }

  /** Adds an entry, or changes the one that has the key. */
  void put(Budget budget, K key, V value) {
    Object hashable = hashable(budget, key);
    Slot<K, V> slot = byKey.get(hashable);
    if (slot != null) {
      slot.setValue(value);
    } else {
      slot = new Slot<>(key, value, vacancy(budget));
      byKey.put(hashable, slot);
      slots.set(slot.index, slot);
    }
    version++;
  }

  private int vacancy(Budget budget) {
    if (!free.isEmpty()) {
      return free.remove(free.size() - 1);
    }
    budget.allocate(ENTRY_BYTES);
    slots.add(null);
    return slots.size() - 1;
  }

  boolean delete(Budget budget, @Nullable Object key) {
    Slot<K, V> slot = byKey.remove(hashable(budget, key));
    if (slot != null) {
      slots.set(slot.index, null);
      free.add(slot.index);
      version++;
    }
    return slot != null;
  }

  void clear(Budget budget) {
    Costs.scan(budget, slots.size());
    // A HashMap would sweep the largest table that it ever had, each time.
    byKey = new HashMap<>();
    slots.clear();
    free.clear();
    version++;
  }

  @Override
  public int size() {
    return byKey.size();
  }

  @Override
  public Iterator<Map.Entry<K, V>> iterator() {
    return new Cursor();
  }

  private final class Cursor implements Iterator<Map.Entry<K, V>> {
    private int expected = version;
    private int next;
    private @Nullable Slot<K, V> last;

    @Override
    public boolean hasNext() {
      Require.unchanged(version, expected);
      int start = next;
      while (next < slots.size() && slots.get(next) == null) {
        next++;
      }
      if (next > start) {
        Costs.scan(Budget.current(), next - start);
      }
      return next < slots.size();
    }

    @Override
    public Map.Entry<K, V> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      last = Objects.requireNonNull(slots.get(next++));
      return last;
    }

    @Override
    public void remove() {
      if (last == null) {
        throw new IllegalStateException();
      }
      delete(Budget.current(), last.getKey());
      last = null;
      expected = version;
    }
  }
}
