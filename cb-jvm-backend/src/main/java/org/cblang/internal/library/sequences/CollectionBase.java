package org.cblang.internal.library.sequences;

import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** A collection that is read-only, unless a subclass says otherwise. */
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
public abstract class CollectionBase<T extends @Nullable Object> extends AbstractCollection<T>
    implements ICollection<T>, LibraryCollection<T>, Serializable {
  private final RuntimeType type;

  protected CollectionBase(RuntimeType type) {
    this.type = type;
  }

  @Override
  public final RuntimeType libraryType() {
    return type;
  }

  @Override
  public int get_Count(Budget budget) {
    return size();
  }

  @Override
  public boolean Contains(Budget budget, T item) {
    return Items.indexOf(budget, itemType(), this, item) >= 0;
  }

  @Override
  public void copyItems(Budget budget, @Nullable Object array, int arrayIndex) {
    Items.copy(budget, this, size(), array, arrayIndex);
  }

  @Override
  public IEnumerator<T> GetEnumerator(Budget budget) {
    Costs.collection(budget);
    return new IteratorEnumerator<>(this, itemType());
  }

  @Override
  public boolean isReadOnly(Budget budget) {
    return true;
  }

  @Override
  public void addItem(Budget budget, T item) {
    throw Items.readOnly(this);
  }

  @Override
  public boolean removeItem(Budget budget, T item) {
    throw Items.readOnly(this);
  }

  @Override
  public void clearItems(Budget budget) {
    throw Items.readOnly(this);
  }

  @Override
  public boolean add(T item) {
    return ICollection.super.add(item);
  }

  @Override
  public void clear() {
    ICollection.super.clear();
  }

  @Override
  public String toString() {
    return LibraryCollection.javaText(this);
  }

  protected Object writeReplace() {
    List<T> copy = new ArrayList<>(this);
    return isReadOnly(Budget.current()) ? Collections.unmodifiableList(copy) : copy;
  }
}
