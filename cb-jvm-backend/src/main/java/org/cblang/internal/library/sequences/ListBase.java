package org.cblang.internal.library.sequences;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A list that is read-only, unless a subclass says otherwise. */
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
public abstract class ListBase<T extends @Nullable Object> extends AbstractList<T>
    implements IList<T>, IReadOnlyList<T>, LibraryCollection<T>, Serializable {
  private final RuntimeType type;

  protected ListBase(RuntimeType type) {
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
  public T readItem(Budget budget, int index) {
    return get_Item(budget, index);
  }

  @Override
  public boolean Contains(Budget budget, T item) {
    return IndexOf(budget, item) >= 0;
  }

  @Override
  public int IndexOf(Budget budget, T item) {
    return Items.indexOf(budget, itemType(), this, item);
  }

  @Override
  @Signature("void CopyTo(T[] array, int arrayIndex)")
  public void copyItems(Budget budget, @Nullable Object array, int arrayIndex) {
    Items.copy(budget, this, size(), array, arrayIndex);
  }

  @Override
  public IEnumerator<T> GetEnumerator(Budget budget) {
    return new IteratorEnumerator<>(this, itemType());
  }

  @Override
  public boolean isReadOnly(Budget budget) {
    return true;
  }

  @Override
  public void setItem(Budget budget, int index, T value) {
    throw Items.readOnly(this);
  }

  @Override
  public void addItem(Budget budget, T item) {
    insertItem(budget, size(), item);
  }

  @Override
  public void insertItem(Budget budget, int index, T item) {
    throw Items.readOnly(this);
  }

  @Override
  public boolean removeItem(Budget budget, T item) {
    throw Items.readOnly(this);
  }

  @Override
  public void removeItemAt(Budget budget, int index) {
    throw Items.readOnly(this);
  }

  @Override
  public void clearItems(Budget budget) {
    throw Items.readOnly(this);
  }

  @Override
  public T get(int index) {
    return IList.super.get(index);
  }

  @Override
  public T set(int index, T item) {
    return IList.super.set(index, item);
  }

  @Override
  public void add(int index, T item) {
    IList.super.add(index, item);
  }

  @Override
  public T remove(int index) {
    return IList.super.remove(index);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return LibraryCollection.javaEquals(this, other);
  }

  @Override
  public int hashCode() {
    return LibraryCollection.javaHashCode(this);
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
