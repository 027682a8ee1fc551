package org.cblang.internal.library.regex;

import java.util.RandomAccess;
import org.cblang.internal.library.sequences.ListBase;
import org.cblang.internal.library.untyped.UntypedCopy;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A read-only list of results, whose class is not generic. */
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
public abstract class ResultList<T> extends ListBase<T> implements RandomAccess {
  ResultList() {
    super(RuntimeType.UNKNOWN);
  }

  @Override
  public abstract T get_Item(Budget budget, int index);

  @Override
  @Signature("bool IsReadOnly { get; }")
  public final boolean isReadOnly(Budget budget) {
    return true;
  }

  @Signature("void CopyTo(Array array, int arrayIndex)")
  public final void copyToArray(Budget budget, @Nullable Object array, int arrayIndex) {
    UntypedCopy.copy(budget, this, get_Count(budget), array, arrayIndex);
  }

  @Override
  public final RuntimeType runtimeType() {
    return RuntimeType.of(getClass());
  }
}
