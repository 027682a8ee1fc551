package org.cblang.internal.library.sequences;

import java.util.RandomAccess;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RectangularArray;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.View;
import org.jspecify.annotations.Nullable;

/** An array as a list of fixed size. One of several dimensions is read row by row. */
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
final class ArrayView extends ListBase<@Nullable Object> implements View, RandomAccess {
  private final Object array;
  private final Object elements;
  private final int length;

  ArrayView(Object array) {
    super(RuntimeType.UNKNOWN);
    this.array = array;
    elements = RectangularArray.elementsOf(array);
    length = RuntimeArrays.length(elements);
  }

  @Override
  public Object viewed() {
    return array;
  }

  @Override
  public RuntimeType itemType() {
    return RuntimeArrays.elementType(elements.getClass());
  }

  @Override
  public int size() {
    return length;
  }

  @Override
  public Object get_Item(Budget budget, int index) {
    return Items.cast(RuntimeArrays.get(elements, Require.index(index, length, "index")));
  }

  @Override
  public void setItem(Budget budget, int index, @Nullable Object value) {
    RuntimeArrays.set(elements, Require.index(index, length, "index"), value);
  }

  @Override
  public Object get(int index) {
    return Items.cast(RuntimeArrays.get(elements, index));
  }

  @Override
  public IEnumerator<@Nullable Object> GetEnumerator(Budget budget) {
    return new Enumerator<@Nullable Object>(length) {
      @Override
      @Nullable Object item(int index) {
        return RuntimeArrays.get(elements, index);
      }
    };
  }

  /** Unlike a collection's, has no current item before the first or after the last. */
  abstract static class Enumerator<T extends @Nullable Object> implements IEnumerator<T> {
    private final int length;
    private int index = -1;

    Enumerator(int length) {
      this.length = length;
    }

    abstract @Nullable Object item(int index);

    @Override
    public boolean MoveNext(Budget budget) {
      return index < length && ++index < length;
    }

    @Override
    public T get_Current(Budget budget) {
      if (index < 0 || index >= length) {
        throw new CbInvalidOperationException(
            index < 0
                ? "Enumeration has not started. Call MoveNext."
                : "Enumeration already finished.");
      }
      return Items.cast(item(index));
    }

    @Override
    public void Reset(Budget budget) {
      index = -1;
    }

    @Override
    public void Dispose(Budget budget) {}
  }
}
