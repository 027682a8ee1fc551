package org.cblang.internal.library.sequences;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A place in a sequence of any values. */
@Signature("interface System.Collections.IEnumerator")
public interface UntypedEnumerator {
  boolean MoveNext(Budget budget);

  @Signature("object Current { get; }")
  @Nullable Object untypedCurrent(Budget budget);

  void Reset(Budget budget);
}
