package org.cblang.internal.library.sequences;

import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.JavaObjectMethods;
import org.cblang.internal.runtime.types.View;
import org.jspecify.annotations.Nullable;

/** A dictionary as a collection of pairs, which a Java map cannot be. */
final class PairsView<T extends @Nullable Object> implements ICollection<T>, View {
  private final CollectionMembers<T> pairs;

  PairsView(CollectionMembers<T> pairs) {
    this.pairs = pairs;
  }

  @Override
  public Object viewed() {
    return pairs instanceof View view ? view.viewed() : pairs;
  }

  @Override
  public IEnumerator<T> GetEnumerator(Budget budget) {
    return pairs.GetEnumerator(budget);
  }

  @Override
  public int get_Count(Budget budget) {
    return pairs.get_Count(budget);
  }

  @Override
  public boolean Contains(Budget budget, T item) {
    return pairs.Contains(budget, item);
  }

  @Override
  public void copyItems(Budget budget, @Nullable Object array, int arrayIndex) {
    pairs.copyItems(budget, array, arrayIndex);
  }

  @Override
  public boolean isReadOnly(Budget budget) {
    return pairs.isReadOnly(budget);
  }

  @Override
  public void addItem(Budget budget, T item) {
    pairs.addItem(budget, item);
  }

  @Override
  public boolean removeItem(Budget budget, T item) {
    return pairs.removeItem(budget, item);
  }

  @Override
  public void clearItems(Budget budget) {
    pairs.clearItems(budget);
  }

  @Override
  public String toString() {
    return JavaObjectMethods.textOf(this);
  }
}
