package org.cblang.internal.library.core;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** An order for values of any type. */
@Signature("interface System.Collections.IComparer")
public interface UntypedComparer {
  @Signature("int Compare(object x, object y)")
  int compareObjects(Budget budget, @Nullable Object x, @Nullable Object y);
}
