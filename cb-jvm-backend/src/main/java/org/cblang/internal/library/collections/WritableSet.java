package org.cblang.internal.library.collections;

import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.SetBase;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A set that scripts can change. */
@SuppressWarnings("serial") // A set of the JDK's is written in its place.
public abstract class WritableSet<T extends @Nullable Object> extends SetBase<T> {
  protected WritableSet(RuntimeType type) {
    super(type);
  }

  @Override
  public boolean isReadOnly(Budget budget) {
    return false;
  }

  @Signature("int RemoveWhere(Predicate<T> match)")
  public int removeWhere(Budget budget, @Nullable Delegate1 match) {
    Delegate1 test = Require.notNull(match, "match");
    return removeIf(budget, item -> Items.test(budget, test, item));
  }

  @Signature("void CopyTo(T[] array)")
  public void copyItems(Budget budget, @Nullable Object array) {
    copyItems(budget, array, 0);
  }

  @Override
  @Signature("void CopyTo(T[] array, int arrayIndex)")
  public void copyItems(Budget budget, @Nullable Object array, int arrayIndex) {
    copyItems(budget, array, arrayIndex, size());
  }

  @Signature("void CopyTo(T[] array, int arrayIndex, int count)")
  public void copyItems(Budget budget, @Nullable Object array, int arrayIndex, int count) {
    Items.copy(budget, this, count, array, arrayIndex);
  }
}
