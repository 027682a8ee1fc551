package org.cblang.internal.library.untyped;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.library.collections.CbList;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.IteratorEnumerator;
import org.cblang.internal.library.sequences.UntypedEnumerable;
import org.cblang.internal.library.sequences.UntypedEnumerator;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * What the collections that are not generic share. Each also converts to {@code
 * IEnumerable<object>}, and takes any object as a collection, because release 1.0 allowed both.
 */
public abstract class ObjectCollection implements UntypedCollection, Iterable<@Nullable Object> {
  ObjectCollection() {}

  abstract int size();

  /** Reads an argument that should be a collection. */
  static CbList<Object> read(Budget budget, @Nullable Object collection, String name) {
    if (!UntypedEnumerable.adapts(Require.notNull(collection, name), RuntimeType.UNKNOWN)
        && !(collection instanceof UntypedEnumerable)) {
      throw new CbArgumentException("The value is not an array or a collection.", name);
    }
    CbList<Object> items = CbList.of(budget, RuntimeType.OBJECT);
    try (Walk walk = Walk.overUntyped(budget, collection, name)) {
      while (walk.next()) {
        items.addItem(budget, Items.cast(walk.item()));
      }
    }
    return items;
  }

  @Override
  @Signature("int Count { get; }")
  public int untypedCount(Budget budget) {
    return size();
  }

  @Override
  @Signature("void CopyTo(Array array, int index)")
  public void copyToArray(Budget budget, @Nullable Object array, int index) {
    UntypedCopy.copy(budget, this, size(), array, index);
  }

  @Override
  @Signature("bool IsSynchronized { get; }")
  public boolean isSynchronized(Budget budget) {
    return false;
  }

  @Override
  @Signature("object SyncRoot { get; }")
  public Object syncRoot(Budget budget) {
    return this;
  }

  @Override
  @Signature("IEnumerator GetEnumerator()")
  public UntypedEnumerator untypedEnumerator(Budget budget) {
    Costs.object(budget);
    return new IteratorEnumerator<>(this, RuntimeType.OBJECT);
  }

  @Override
  public String toString() {
    return Text.typeName(getClass());
  }
}
