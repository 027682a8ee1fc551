package org.cblang.internal.library.collections;

import org.cblang.internal.library.sequences.CollectionBase;
import org.cblang.internal.library.sequences.DictionaryBase;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The keys or the values of a dictionary, which follow it. */
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
public abstract class DictionaryPart<T extends @Nullable Object> extends CollectionBase<T> {
  /** With its run-time types. */
  private static final int OWN_BYTES = 128;

  private final DictionaryBase<?, ?> whole;

  /** {@code nested} is the subclass, which has the dictionary's type arguments. */
  private DictionaryPart(Budget budget, Class<?> nested, DictionaryBase<?, ?> whole) {
    super(RuntimeType.of(nested, whole.libraryType().argument(0), whole.libraryType().argument(1)));
    budget.allocate(OWN_BYTES);
    this.whole = whole;
  }

  @Override
  public final int size() {
    return whole.size();
  }

  /** The keys. */
  public abstract static class Keys<TKey extends @Nullable Object> extends DictionaryPart<TKey> {
    private final DictionaryBase<TKey, ?> dictionary;

    protected Keys(Budget budget, Class<?> nested, DictionaryBase<TKey, ?> dictionary) {
      super(budget, nested, dictionary);
      this.dictionary = dictionary;
    }

    @Override
    public final boolean Contains(Budget budget, TKey item) {
      return dictionary.ContainsKey(budget, item);
    }

    @Override
    @Signature("void CopyTo(TKey[] array, int index)")
    public final void copyItems(Budget budget, @Nullable Object array, int index) {
      super.copyItems(budget, array, index);
    }
  }

  /** The values. */
  public abstract static class Values<TValue extends @Nullable Object>
      extends DictionaryPart<TValue> {
    protected Values(Budget budget, Class<?> nested, DictionaryBase<?, TValue> dictionary) {
      super(budget, nested, dictionary);
    }

    @Override
    public final RuntimeType itemType() {
      return libraryType().argument(1);
    }

    @Override
    @Signature("void CopyTo(TValue[] array, int index)")
    public final void copyItems(Budget budget, @Nullable Object array, int index) {
      super.copyItems(budget, array, index);
    }
  }
}
