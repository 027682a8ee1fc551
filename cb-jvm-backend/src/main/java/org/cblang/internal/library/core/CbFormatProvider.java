package org.cblang.internal.library.core;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Stands for a culture, which here is always the invariant one. */
@Signature("interface System.IFormatProvider")
public interface CbFormatProvider {
  @Signature("object GetFormat(Type formatType)")
  @Nullable Object getFormat(Budget budget, @Nullable RuntimeType formatType);
}
