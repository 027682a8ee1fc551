package org.cblang.internal.library.collections;

import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import org.cblang.internal.library.sequences.CbKeyValuePair;
import org.cblang.internal.library.sequences.DictionaryBase;
import org.cblang.internal.library.sequences.IDictionary;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.MappedIterator;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Shows a dictionary, and lets nobody change it. */
@Signature(
    "class System.Collections.ObjectModel.ReadOnlyDictionary<TKey, TValue> : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, IDictionary")
@SuppressWarnings("serial") // A map of the JDK's is written in its place.
public class CbReadOnlyDictionary<TKey extends @Nullable Object, TValue extends @Nullable Object>
    extends DictionaryBase<TKey, TValue> {
  private final IDictionary<TKey, TValue> map;

  public CbReadOnlyDictionary(RuntimeType type, Map<TKey, TValue> dictionary) {
    super(type);
    // Wrappers of wrappers would make each call recurse without bound.
    map =
        dictionary instanceof CbReadOnlyDictionary<TKey, TValue> wrapper
            ? wrapper.map
            : Items.<IDictionary<TKey, TValue>>cast(
                IDictionary.of(Require.notNull(dictionary, "dictionary")));
  }

  @Signature("static ReadOnlyDictionary<TKey, TValue> Empty { get; }")
  public static CbReadOnlyDictionary<?, ?> empty(Budget budget, RuntimeType type) {
    Costs.collection(budget);
    return new CbReadOnlyDictionary<>(type, Map.of());
  }

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public @Nullable Object find(Budget budget, TKey key) {
    return map.find(budget, key);
  }

  @Override
  @Signature("ICollection<TKey> Keys { get; }")
  public Collection<TKey> keyItems(Budget budget) {
    return map.keyItems(budget);
  }

  @Override
  @Signature("ICollection<TValue> Values { get; }")
  public Collection<TValue> valueItems(Budget budget) {
    return map.valueItems(budget);
  }

  @Override
  public IEnumerator<CbKeyValuePair<TKey, TValue>> GetEnumerator(Budget budget) {
    return map.GetEnumerator(budget);
  }

  @Override
  public Iterator<CbKeyValuePair<TKey, TValue>> iterator() {
    return MappedIterator.readOnly(map.iterator());
  }
}
