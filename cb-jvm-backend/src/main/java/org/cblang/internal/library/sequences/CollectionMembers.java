package org.cblang.internal.library.sequences;

import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The members of {@link ICollection}, apart from Java's {@code Collection}. A dictionary has them
 * too, and no Java class can be both a collection and a {@code Map}.
 */
public interface CollectionMembers<T extends @Nullable Object> extends IEnumerable<T> {
  int get_Count(Budget budget);

  boolean Contains(Budget budget, T item);

  void copyItems(Budget budget, @Nullable Object array, int arrayIndex);

  boolean isReadOnly(Budget budget);

  void addItem(Budget budget, T item);

  boolean removeItem(Budget budget, T item);

  void clearItems(Budget budget);
}
