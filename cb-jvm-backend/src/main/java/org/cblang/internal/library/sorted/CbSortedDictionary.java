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
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.MappedIterator;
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
      keys = new KeyCollection<>(budget, this);
    }
    return keys;
  }

  @Override
  @Signature("SortedDictionary<TKey, TValue>.ValueCollection Values { get; }")
  public Collection<TValue> valueItems(Budget budget) {
    if (values == null) {
      values = new ValueCollection<>(budget, this);
    }
    return values;
  }

  @Override
  public final Iterator<CbKeyValuePair<TKey, TValue>> iterator() {
    return new MappedIterator<SortedTree.Node, CbKeyValuePair<TKey, TValue>>(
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

  /** The keys, which follow the dictionary. */
  @Signature(
      "sealed class System.Collections.Generic.SortedDictionary<TKey, TValue>+KeyCollection : ICollection<TKey>, IReadOnlyCollection<TKey>, ICollection")
  public static final class KeyCollection<
          TKey extends @Nullable Object, TValue extends @Nullable Object>
      extends DictionaryPart.Keys<TKey> {
    private final CbSortedDictionary<TKey, TValue> dictionary;

    private KeyCollection(Budget budget, CbSortedDictionary<TKey, TValue> dictionary) {
      super(budget, KeyCollection.class, dictionary);
      this.dictionary = dictionary;
    }

    @Override
    public Iterator<TKey> iterator() {
      return MappedIterator.keys(dictionary);
    }
  }

  /** The values, which follow the dictionary. */
  @Signature(
      "sealed class System.Collections.Generic.SortedDictionary<TKey, TValue>+ValueCollection : ICollection<TValue>, IReadOnlyCollection<TValue>, ICollection")
  public static final class ValueCollection<
          TKey extends @Nullable Object, TValue extends @Nullable Object>
      extends DictionaryPart.Values<TValue> {
    private final CbSortedDictionary<TKey, TValue> dictionary;

    private ValueCollection(Budget budget, CbSortedDictionary<TKey, TValue> dictionary) {
      super(budget, ValueCollection.class, dictionary);
      this.dictionary = dictionary;
    }

    @Override
    public Iterator<TValue> iterator() {
      return MappedIterator.values(dictionary);
    }
  }
}
