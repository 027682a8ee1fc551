package org.cblang.internal.library.sorted;

import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.cblang.internal.library.collections.DictionaryPart;
import org.cblang.internal.library.collections.WritableDictionary;
import org.cblang.internal.library.core.IComparer;
import org.cblang.internal.library.ordering.CbComparer;
import org.cblang.internal.library.sequences.CbKeyValuePair;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.IteratorEnumerator;
import org.cblang.internal.library.sequences.Projection;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code SortedDictionary<TKey, TValue>}, which a host can use as a {@link Map}. */
@Signature(
    "class System.Collections.Generic.SortedDictionary<TKey, TValue> : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, IDictionary")
@SuppressWarnings("serial") // A map of the JDK's is written in its place.
public class CbSortedDictionary<TKey extends @Nullable Object, TValue extends @Nullable Object>
    extends WritableDictionary<TKey, TValue> {
  /** A view of the keys or the values, with its run-time types. */
  private static final int VIEW_BYTES = 128;

  private final SortedTree tree;
  private @Nullable KeyCollection<TKey, TValue> keys;
  private @Nullable ValueCollection<TKey, TValue> values;

  public CbSortedDictionary(Budget budget, RuntimeType type) {
    this(budget, type, (IComparer<TKey>) null);
  }

  public CbSortedDictionary(Budget budget, RuntimeType type, @Nullable IComparer<TKey> comparer) {
    super(type);
    tree = new SortedTree(budget, comparer, type.argument(0));
  }

  public CbSortedDictionary(Budget budget, RuntimeType type, Map<TKey, TValue> dictionary) {
    this(budget, type, dictionary, null);
  }

  public CbSortedDictionary(
      Budget budget,
      RuntimeType type,
      Map<TKey, TValue> dictionary,
      @Nullable IComparer<TKey> comparer) {
    this(budget, type, comparer);
    addPairs(budget, dictionary, "dictionary");
  }

  public IComparer<TKey> get_Comparer() {
    return Items.cast(CbComparer.orDefault(tree.comparer, libraryType().argument(0)));
  }

  @Override
  public @Nullable Object find(Budget budget, TKey key) {
    SortedTree.Node node = tree.nodes.get(Require.notNull(key, "key"));
    return node == null ? Items.MISSING : node.value;
  }

  @Override
  protected boolean tryAdd(Budget budget, TKey key, TValue value) {
    return tree.add(budget, key, value) == null;
  }

  @Override
  @Signature("TValue this[TKey key] { set; }")
  public void setValue(Budget budget, TKey key, TValue value) {
    store(budget, Require.notNull(key, "key"), value);
    tree.version++;
  }

  /** In Java, changing a value does not disturb an iteration. */
  @Override
  public final @Nullable TValue put(TKey key, TValue value) {
    return Items.cast(store(Budget.current(), Objects.requireNonNull(key), value));
  }

  private @Nullable Object store(Budget budget, TKey key, TValue value) {
    SortedTree.Node present = tree.add(budget, key, value);
    if (present == null) {
      return null;
    }
    Object old = present.value;
    present.value = value;
    return old;
  }

  @Override
  @Signature("bool Remove(TKey key)")
  public boolean removeKey(Budget budget, TKey key) {
    return tree.remove(Require.notNull(key, "key"));
  }

  @Override
  @Signature("void Clear()")
  public void clearItems(Budget budget) {
    tree.clear();
  }

  @Override
  @Signature("void CopyTo(KeyValuePair<TKey, TValue>[] array, int index)")
  public void copyItems(Budget budget, @Nullable Object array, int index) {
    super.copyItems(budget, array, index);
  }

  @Override
  @Signature("SortedDictionary<TKey, TValue>.KeyCollection Keys { get; }")
  public Collection<TKey> keyItems(Budget budget) {
    if (keys == null) {
      budget.allocate(VIEW_BYTES);
      keys = new KeyCollection<>(this);
    }
    return keys;
  }

  @Override
  @Signature("SortedDictionary<TKey, TValue>.ValueCollection Values { get; }")
  public Collection<TValue> valueItems(Budget budget) {
    if (values == null) {
      budget.allocate(VIEW_BYTES);
      values = new ValueCollection<>(this);
    }
    return values;
  }

  @Override
  public IEnumerator<CbKeyValuePair<TKey, TValue>> GetEnumerator(Budget budget) {
    Costs.collection(budget);
    return new IteratorEnumerator<>(this, itemType());
  }

  @Override
  public final Iterator<CbKeyValuePair<TKey, TValue>> iterator() {
    return new Projection<SortedTree.Node, CbKeyValuePair<TKey, TValue>>(
        tree.iterator(tree.nodes)) {
      @Override
      protected CbKeyValuePair<TKey, TValue> project(SortedTree.Node node) {
        return CbKeyValuePair.passing(itemType(), node.key, node.value);
      }
    };
  }

  @Override
  public final int size() {
    return tree.nodes.size();
  }

  private RuntimeType nestedType(Class<?> nested) {
    return RuntimeType.of(nested, libraryType().argument(0), libraryType().argument(1));
  }

  /** The keys, which follow the dictionary. */
  @Signature(
      "sealed class System.Collections.Generic.SortedDictionary<TKey, TValue>+KeyCollection : ICollection<TKey>, IReadOnlyCollection<TKey>, ICollection")
  public static final class KeyCollection<
          TKey extends @Nullable Object, TValue extends @Nullable Object>
      extends DictionaryPart<TKey> {
    private final CbSortedDictionary<TKey, TValue> dictionary;

    private KeyCollection(CbSortedDictionary<TKey, TValue> dictionary) {
      super(dictionary.nestedType(KeyCollection.class), dictionary);
      this.dictionary = dictionary;
    }

    @Override
    public boolean Contains(Budget budget, TKey item) {
      return dictionary.ContainsKey(budget, item);
    }

    @Override
    @Signature("void CopyTo(TKey[] array, int index)")
    public void copyItems(Budget budget, @Nullable Object array, int index) {
      super.copyItems(budget, array, index);
    }

    @Override
    public IEnumerator<TKey> GetEnumerator(Budget budget) {
      Costs.collection(budget);
      return new IteratorEnumerator<>(this, itemType());
    }

    @Override
    public Iterator<TKey> iterator() {
      return Projection.keys(dictionary);
    }
  }

  /** The values, which follow the dictionary. */
  @Signature(
      "sealed class System.Collections.Generic.SortedDictionary<TKey, TValue>+ValueCollection : ICollection<TValue>, IReadOnlyCollection<TValue>, ICollection")
  public static final class ValueCollection<
          TKey extends @Nullable Object, TValue extends @Nullable Object>
      extends DictionaryPart<TValue> {
    private final CbSortedDictionary<TKey, TValue> dictionary;

    private ValueCollection(CbSortedDictionary<TKey, TValue> dictionary) {
      super(dictionary.nestedType(ValueCollection.class), dictionary);
      this.dictionary = dictionary;
    }

    @Override
    public RuntimeType itemType() {
      return libraryType().argument(1);
    }

    @Override
    @Signature("void CopyTo(TValue[] array, int index)")
    public void copyItems(Budget budget, @Nullable Object array, int index) {
      super.copyItems(budget, array, index);
    }

    @Override
    public IEnumerator<TValue> GetEnumerator(Budget budget) {
      Costs.collection(budget);
      return new IteratorEnumerator<>(this, itemType());
    }

    @Override
    public Iterator<TValue> iterator() {
      return Projection.values(dictionary);
    }
  }
}
