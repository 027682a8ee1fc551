package org.cblang.internal.library.sequences;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Shows each item of another iterator as something else. */
public abstract class MappedIterator<S extends @Nullable Object, T extends @Nullable Object>
    implements Iterator<T> {
  private final Iterator<? extends S> source;

  protected MappedIterator(Iterator<? extends S> source) {
    this.source = source;
  }

  public static <T extends @Nullable Object> Iterator<T> keys(
      Iterable<? extends CbKeyValuePair<T, ?>> pairs) {
    return new MappedIterator<CbKeyValuePair<T, ?>, T>(pairs.iterator()) {
      @Override
      protected T project(CbKeyValuePair<T, ?> pair) {
        return pair.get_Key();
      }
    };
  }

  public static <T extends @Nullable Object> Iterator<T> values(
      Iterable<? extends CbKeyValuePair<?, T>> pairs) {
    return new MappedIterator<CbKeyValuePair<?, T>, T>(pairs.iterator()) {
      @Override
      protected T project(CbKeyValuePair<?, T> pair) {
        return pair.get_Value();
      }
    };
  }

  /** Returns an iterator that cannot remove. */
  public static <T extends @Nullable Object> Iterator<T> readOnly(Iterator<? extends T> source) {
    return new MappedIterator<T, T>(source) {
      @Override
      protected T project(T item) {
        return item;
      }

      @Override
      public void remove() {
        throw new UnsupportedOperationException();
      }
    };
  }

  protected abstract T project(S item);

  @Override
  public final boolean hasNext() {
    return source.hasNext();
  }

  @Override
  public final T next() {
    return project(source.next());
  }

  @Override
  public void remove() {
    source.remove();
  }
}
