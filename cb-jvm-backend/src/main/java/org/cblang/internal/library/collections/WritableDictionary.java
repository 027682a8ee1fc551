package org.cblang.internal.library.collections;

import org.cblang.internal.library.sequences.CbKeyValuePair;
import org.cblang.internal.library.sequences.DictionaryBase;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.library.sequences.IteratorEnumerator;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A dictionary that scripts can change, and that has no null key. */
@SuppressWarnings("serial") // A map of the JDK's is written in its place.
public abstract class WritableDictionary<
        TKey extends @Nullable Object, TValue extends @Nullable Object>
    extends DictionaryBase<TKey, TValue> {
  protected WritableDictionary(RuntimeType type) {
    super(type);
  }

  /** Adds a key unless it is there, and returns whether it did. */
  protected abstract boolean tryAdd(Budget budget, TKey key, TValue value);

  @Override
  public IEnumerator<CbKeyValuePair<TKey, TValue>> GetEnumerator(Budget budget) {
    Costs.collection(budget);
    return new IteratorEnumerator<>(this, itemType());
  }

  @Override
  public boolean isReadOnly(Budget budget) {
    return false;
  }

  @Override
  @Signature("void Add(TKey key, TValue value)")
  public void addValue(Budget budget, TKey key, TValue value) {
    if (!tryAdd(budget, Require.notNull(key, "key"), value)) {
      throw duplicateKey(budget, key);
    }
  }
}
