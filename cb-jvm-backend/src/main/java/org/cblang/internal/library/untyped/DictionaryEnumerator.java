package org.cblang.internal.library.untyped;

import org.cblang.internal.library.sequences.UntypedEnumerator;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A place in a dictionary of any keys and values. */
@Signature("interface System.Collections.IDictionaryEnumerator : IEnumerator")
public interface DictionaryEnumerator extends UntypedEnumerator {
  Object get_Key(Budget budget);

  @Nullable Object get_Value(Budget budget);

  CbDictionaryEntry get_Entry(Budget budget);
}
