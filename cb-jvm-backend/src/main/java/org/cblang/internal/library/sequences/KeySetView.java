package org.cblang.internal.library.sequences;

import java.util.Iterator;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.View;
import org.jspecify.annotations.Nullable;

/** A dictionary's keys as a set, which is what they were through the interface in release 1.0. */
@SuppressWarnings("serial") // A set of the JDK's is written in its place.
final class KeySetView<T extends @Nullable Object> extends SetBase<T> implements View {
  private final ICollection<T> keys;

  KeySetView(ICollection<T> keys) {
    super(RuntimeType.UNKNOWN);
    this.keys = keys;
  }

  @Override
  public Object viewed() {
    return keys instanceof View view ? view.viewed() : keys;
  }

  @Override
  protected @Nullable Object member(Budget budget, @Nullable Object item) {
    return keys.Contains(budget, Items.cast(item)) ? item : null;
  }

  @Override
  public boolean Add(Budget budget, T item) {
    throw Items.readOnly(keys);
  }

  @Override
  public boolean contains(@Nullable Object item) {
    return item != null && keys.contains(item);
  }

  @Override
  public int size() {
    return keys.size();
  }

  @Override
  public IEnumerator<T> GetEnumerator(Budget budget) {
    return keys.GetEnumerator(budget);
  }

  @Override
  public Iterator<T> iterator() {
    return MappedIterator.readOnly(keys.iterator());
  }
}
