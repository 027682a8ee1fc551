package org.cblang.internal.library.sorted;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cblang.internal.library.collections.CbList;
import org.cblang.internal.library.collections.CbReadOnlyCollection;
import org.cblang.internal.library.collections.WritableDictionary;
import org.cblang.internal.library.core.IComparer;
import org.cblang.internal.library.ordering.CbComparer;
import org.cblang.internal.library.ordering.Order;
import org.cblang.internal.library.sequences.CbKeyValuePair;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.MappedIterator;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code SortedList<TKey, TValue>}: sorted keys and their values, in two lists. */
@Signature(
    "class System.Collections.Generic.SortedList<TKey, TValue> : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, IDictionary")
@SuppressWarnings("serial") // A map of the JDK's is written in its place.
public class CbSortedList<TKey extends @Nullable Object, TValue extends @Nullable Object>
    extends WritableDictionary<TKey, TValue> {
  private final @Nullable IComparer<TKey> comparer;
  private final Order order;
  private final CbList<TKey> keys;
  private final CbList<TValue> values;
  private @Nullable List<TKey> shownKeys;
  private @Nullable List<TValue> shownValues;

  public CbSortedList(Budget budget, RuntimeType type) {
    this(budget, type, 0, null);
  }

  public CbSortedList(Budget budget, RuntimeType type, int capacity) {
    this(budget, type, capacity, null);
  }

  public CbSortedList(Budget budget, RuntimeType type, @Nullable IComparer<TKey> comparer) {
    this(budget, type, 0, comparer);
  }

  public CbSortedList(
      Budget budget, RuntimeType type, int capacity, @Nullable IComparer<TKey> comparer) {
    super(type);
    this.comparer = comparer;
    order = Order.of(comparer, type.argument(0));
    keys = CbList.of(budget, type.argument(0));
    values = CbList.of(budget, type.argument(1));
    set_Capacity(budget, Require.notNegative(capacity, "capacity"));
  }

  public CbSortedList(Budget budget, RuntimeType type, Map<TKey, TValue> dictionary) {
    this(budget, type, dictionary, null);
  }

  public CbSortedList(
      Budget budget,
      RuntimeType type,
      Map<TKey, TValue> dictionary,
      @Nullable IComparer<TKey> comparer) {
    this(budget, type, 0, comparer);
    // In order, each pair is added at the end and moves no other.
    addPairs(budget, new CbSortedDictionary<>(budget, type, dictionary, comparer), "dictionary");
  }

  public IComparer<TKey> get_Comparer() {
    return Items.cast(CbComparer.orDefault(comparer, keys.itemType()));
  }

  public int get_Capacity() {
    return keys.get_Capacity();
  }

  public void set_Capacity(Budget budget, int value) {
    keys.set_Capacity(budget, value);
    values.set_Capacity(budget, value);
  }

  public void TrimExcess(Budget budget) {
    keys.TrimExcess(budget);
    values.TrimExcess(budget);
  }

  private int search(Budget budget, TKey key) {
    return keys.search(budget, 0, size(), Require.notNull(key, "key"), order);
  }

  public int IndexOfKey(Budget budget, TKey key) {
    return Math.max(search(budget, key), -1);
  }

  public int IndexOfValue(Budget budget, TValue value) {
    return values.IndexOf(budget, value);
  }

  public TKey GetKeyAtIndex(Budget budget, int index) {
    return keys.get_Item(budget, index);
  }

  public TValue GetValueAtIndex(Budget budget, int index) {
    return values.get_Item(budget, index);
  }

  /** Sets the key too, since it is the keys that an enumeration watches. */
  public void SetValueAtIndex(Budget budget, int index, TValue value) {
    values.setItem(budget, index, value);
    keys.setItem(budget, index, keys.get(index));
  }

  @Override
  public @Nullable Object find(Budget budget, TKey key) {
    int index = search(budget, key);
    return index < 0 ? Items.MISSING : values.get_Item(budget, index);
  }

  @Override
  protected boolean tryAdd(Budget budget, TKey key, TValue value) {
    int index = search(budget, key);
    if (index < 0) {
      insert(budget, ~index, key, value);
    }
    return index < 0;
  }

  @Override
  @Signature("TValue this[TKey key] { set; }")
  public void setValue(Budget budget, TKey key, TValue value) {
    int index = search(budget, key);
    if (index < 0) {
      insert(budget, ~index, key, value);
    } else {
      SetValueAtIndex(budget, index, value);
    }
  }

  /** In Java, changing a value does not disturb an iteration. */
  @Override
  public final @Nullable TValue put(TKey key, TValue value) {
    int index = search(Budget.current(), Objects.requireNonNull(key));
    if (index >= 0) {
      return values.set(index, value);
    }
    insert(Budget.current(), ~index, key, value);
    return null;
  }

  /** Pays for both lists first, so that no stop comes between them. */
  private void insert(Budget budget, int index, TKey key, TValue value) {
    values.EnsureCapacity(budget, size() + 1);
    Costs.scan(budget, size() - index);
    keys.insertItem(budget, index, key);
    values.insertItem(Budget.NONE, index, value);
  }

  public void RemoveAt(Budget budget, int index) {
    Costs.scan(budget, size() - Require.index(index, size(), "index"));
    keys.removeItemAt(budget, index);
    values.removeItemAt(Budget.NONE, index);
  }

  @Override
  @Signature("bool Remove(TKey key)")
  public boolean removeKey(Budget budget, TKey key) {
    int index = search(budget, key);
    if (index >= 0) {
      RemoveAt(budget, index);
    }
    return index >= 0;
  }

  @Override
  @Signature("void Clear()")
  public void clearItems(Budget budget) {
    keys.clearItems(budget);
    values.clearItems(Budget.NONE);
  }

  @Override
  @Signature("IList<TKey> Keys { get; }")
  public List<TKey> keyItems(Budget budget) {
    if (shownKeys == null) {
      Costs.collection(budget);
      shownKeys =
          new CbReadOnlyCollection<TKey>(
              RuntimeType.of(CbReadOnlyCollection.class, keys.itemType()), keys) {
            @Override
            public boolean Contains(Budget budget, TKey value) {
              return ContainsKey(budget, value);
            }

            @Override
            public int IndexOf(Budget budget, TKey value) {
              return IndexOfKey(budget, value);
            }
          };
    }
    return shownKeys;
  }

  @Override
  @Signature("IList<TValue> Values { get; }")
  public List<TValue> valueItems(Budget budget) {
    if (shownValues == null) {
      shownValues = values.AsReadOnly(budget);
    }
    return shownValues;
  }

  @Override
  public final Iterator<CbKeyValuePair<TKey, TValue>> iterator() {
    return new MappedIterator<TKey, CbKeyValuePair<TKey, TValue>>(keys.iterator()) {
      private int next;

      @Override
      protected CbKeyValuePair<TKey, TValue> project(TKey key) {
        return CbKeyValuePair.passing(itemType(), key, values.get(next++));
      }

      @Override
      public void remove() {
        super.remove();
        values.removeItemAt(Budget.NONE, --next);
      }
    };
  }

  @Override
  public final int size() {
    return keys.size();
  }
}
