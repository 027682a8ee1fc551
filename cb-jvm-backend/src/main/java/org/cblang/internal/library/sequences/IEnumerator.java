package org.cblang.internal.library.sequences;

import org.cblang.internal.library.core.CbDisposable;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.MutableStruct;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A place in a sequence. */
@Signature("interface System.Collections.Generic.IEnumerator<out T> : IDisposable, IEnumerator")
public interface IEnumerator<T extends @Nullable Object> extends UntypedEnumerator, CbDisposable {
  T get_Current(Budget budget);

  @Override
  default @Nullable Object untypedCurrent(Budget budget) {
    return MutableStruct.boxed(get_Current(budget));
  }
}
