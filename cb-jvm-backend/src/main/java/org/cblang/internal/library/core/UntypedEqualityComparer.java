package org.cblang.internal.library.core;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** An equality for values of any type. */
@Signature("interface System.Collections.IEqualityComparer")
public interface UntypedEqualityComparer {
  @Signature("bool Equals(object x, object y)")
  boolean equalObjects(Budget budget, @Nullable Object x, @Nullable Object y);

  @Signature("int GetHashCode(object obj)")
  int hashObject(Budget budget, @Nullable Object obj);
}
