package org.cblang.internal.library.tuples;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Any tuple, as a positional pattern sees it in an {@code object}. */
@Signature("interface System.Runtime.CompilerServices.ITuple")
public interface ITuple {
  @Signature("int Length { get; }")
  int length(Budget budget);

  @Signature("object this[int index] { get; }")
  @Nullable Object element(Budget budget, int index);
}
