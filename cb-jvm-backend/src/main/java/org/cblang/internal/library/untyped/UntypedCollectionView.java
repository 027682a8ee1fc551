package org.cblang.internal.library.untyped;

import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbInvalidCastException;
import org.cblang.internal.library.arrays.ArrayElements;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.LibraryCollection;
import org.cblang.internal.library.sequences.UntypedEnumerator;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.View;
import org.jspecify.annotations.Nullable;

/** An array, a generic collection or a host's collection, as one that is not generic. */
public class UntypedCollectionView implements UntypedCollection, View {
  private final Object value;
  private final LibraryCollection<?> items;

  UntypedCollectionView(Object value) {
    this.value = value instanceof View view ? view.viewed() : value;
    items = (LibraryCollection<?>) Views.counted(this.value);
  }

  @Override
  public final Object viewed() {
    return value;
  }

  final LibraryCollection<?> items() {
    return items;
  }

  /** Returns a value that is to be stored where a generic collection holds this type. */
  static Object typed(@Nullable Object value, RuntimeType type, String name) {
    if (!accepts(type, type.allowsNull() ? value : Require.notNull(value, name))) {
      throw new CbArgumentException(
          "The value is not of type '" + type + "' and cannot be used in this generic collection.",
          name);
    }
    return Items.cast(value == null ? null : ArrayElements.convert(value, type));
  }

  static boolean accepts(RuntimeType type, @Nullable Object value) {
    return value == null ? type.allowsNull() : type.isInstance(value);
  }

  @Override
  public UntypedEnumerator untypedEnumerator(Budget budget) {
    return items.untypedEnumerator(budget);
  }

  @Override
  public int untypedCount(Budget budget) {
    return items.readCount(budget);
  }

  @Override
  public void copyToArray(Budget budget, @Nullable Object array, int index) {
    try {
      UntypedCopy.copy(budget, items, items.size(), array, index);
    } catch (CbInvalidCastException e) {
      if (Views.isArray(value)) {
        throw e;
      }
      throw new CbArgumentException("The array's type does not suit the collection's items.");
    }
  }

  @Override
  public boolean isSynchronized(Budget budget) {
    return false;
  }

  @Override
  public Object syncRoot(Budget budget) {
    return value;
  }
}
