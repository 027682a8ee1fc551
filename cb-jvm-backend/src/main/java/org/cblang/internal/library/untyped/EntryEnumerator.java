package org.cblang.internal.library.untyped;

import java.util.Objects;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.library.sequences.CbKeyValuePair;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** Gives a dictionary's pairs as entries that are not generic. */
public final class EntryEnumerator implements DictionaryEnumerator {
  private final IEnumerator<? extends CbKeyValuePair<?, ?>> pairs;
  private @Nullable CbDictionaryEntry entry;

  public EntryEnumerator(IEnumerator<? extends CbKeyValuePair<?, ?>> pairs) {
    this.pairs = pairs;
  }

  public static CbDictionaryEntry entryOf(CbKeyValuePair<?, ?> pair) {
    return new CbDictionaryEntry(Budget.NONE, pair.get_Key(), pair.get_Value());
  }

  @Override
  public boolean MoveNext(Budget budget) {
    entry = pairs.MoveNext(budget) ? entryOf(pairs.get_Current(budget)) : null;
    return entry != null;
  }

  @Override
  public CbDictionaryEntry get_Entry(Budget budget) {
    if (entry == null) {
      throw new CbInvalidOperationException(
          "Enumeration has either not started or has already finished.");
    }
    return entry;
  }

  @Override
  public Object untypedCurrent(Budget budget) {
    return get_Entry(budget);
  }

  @Override
  public Object get_Key(Budget budget) {
    return Objects.requireNonNull(get_Entry(budget).get_Key());
  }

  @Override
  public @Nullable Object get_Value(Budget budget) {
    return get_Entry(budget).get_Value();
  }

  @Override
  public void Reset(Budget budget) {
    entry = null;
    pairs.Reset(budget);
  }
}
