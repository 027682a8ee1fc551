package org.cblang.internal.library.untyped;

import org.cblang.internal.library.arrays.ArrayElements;
import org.cblang.internal.library.sequences.IList;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.MutableStruct;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.jspecify.annotations.Nullable;

/** An array or a generic list, as a list of objects that checks what is put into it. */
final class UntypedListView extends UntypedCollectionView implements UntypedList {
  private final IList<@Nullable Object> list;
  private final boolean isArray;

  UntypedListView(Object value) {
    super(value);
    list = Items.cast(items());
    isArray = Views.isArray(viewed());
  }

  private @Nullable Object item(Budget budget, @Nullable Object value) {
    if (list.isReadOnly(budget)) {
      throw Items.readOnly(list);
    }
    return typed(value, items().itemType(), "value");
  }

  @Override
  public @Nullable Object objectAt(Budget budget, int index) {
    return MutableStruct.boxed(
        isArray
            ? RuntimeArrays.get(ArrayElements.vector(viewed(), "array"), index)
            : list.get_Item(budget, index));
  }

  @Override
  public void setObject(Budget budget, int index, @Nullable Object value) {
    if (isArray) {
      RuntimeArrays.set(
          ArrayElements.vector(viewed(), "array"),
          index,
          ArrayElements.convert(value, items().itemType()));
    } else {
      list.setItem(budget, index, Items.cast(item(budget, value)));
    }
  }

  @Override
  public boolean isFixedList(Budget budget) {
    return list.isReadOnly(budget);
  }

  @Override
  public boolean isReadOnlyList(Budget budget) {
    return !isArray && list.isReadOnly(budget);
  }

  @Override
  public int addObject(Budget budget, @Nullable Object value) {
    list.addItem(budget, Items.cast(item(budget, value)));
    return list.size() - 1;
  }

  @Override
  public void clearObjects(Budget budget) {
    if (isArray) {
      ArrayElements.clear(budget, viewed(), 0, list.size());
    } else {
      list.clearItems(budget);
    }
  }

  @Override
  public boolean containsObject(Budget budget, @Nullable Object value) {
    return indexOfObject(budget, value) >= 0;
  }

  @Override
  public int indexOfObject(Budget budget, @Nullable Object value) {
    return accepts(items().itemType(), value) ? list.IndexOf(budget, Items.cast(value)) : -1;
  }

  @Override
  public void insertObject(Budget budget, int index, @Nullable Object value) {
    list.insertItem(budget, index, Items.cast(item(budget, value)));
  }

  @Override
  public void removeObject(Budget budget, @Nullable Object value) {
    if (list.isReadOnly(budget) || accepts(items().itemType(), value)) {
      list.removeItem(budget, Items.cast(value));
    }
  }

  @Override
  public void removeObjectAt(Budget budget, int index) {
    list.removeItemAt(budget, index);
  }
}
