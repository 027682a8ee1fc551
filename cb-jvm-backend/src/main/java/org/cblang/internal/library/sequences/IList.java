package org.cblang.internal.library.sequences;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A collection whose items have places. */
@Signature(
    value = "interface System.Collections.Generic.IList<T> : ICollection<T>",
    erasure = List.class)
public interface IList<T extends @Nullable Object> extends ICollection<T>, List<T> {
  static @Nullable IList<?> of(@Nullable Object value) {
    return value == null ? null : Views.list(value);
  }

  static boolean adapts(Object value, RuntimeType type) {
    return Views.adapts(value, type.argument(0), List.class);
  }

  T get_Item(Budget budget, int index);

  @Signature("T this[int index] { set; }")
  void setItem(Budget budget, int index, T value);

  int IndexOf(Budget budget, T item);

  @Signature("void Insert(int index, T item)")
  void insertItem(Budget budget, int index, T item);

  @Signature("void RemoveAt(int index)")
  void removeItemAt(Budget budget, int index);

  @Override
  default T get(int index) {
    return get_Item(Budget.current(), Objects.checkIndex(index, size()));
  }

  @Override
  default T set(int index, T item) {
    T old = get(index);
    setItem(JavaAdapters.toChange(this), index, item);
    return old;
  }

  @Override
  default void add(int index, T item) {
    insertItem(JavaAdapters.toChange(this), Objects.checkIndex(index, size() + 1), item);
  }

  @Override
  default T remove(int index) {
    T old = get(index);
    removeItemAt(JavaAdapters.toChange(this), index);
    return old;
  }

  @Override
  default boolean addAll(int index, Collection<? extends T> items) {
    return JavaAdapters.list(this).addAll(index, items);
  }

  @Override
  default int indexOf(@Nullable Object item) {
    return JavaAdapters.list(this).indexOf(item);
  }

  @Override
  default int lastIndexOf(@Nullable Object item) {
    return JavaAdapters.list(this).lastIndexOf(item);
  }

  @Override
  default ListIterator<T> listIterator() {
    return listIterator(0);
  }

  @Override
  default ListIterator<T> listIterator(int index) {
    return JavaAdapters.list(this).listIterator(index);
  }

  @Override
  default List<T> subList(int from, int to) {
    return JavaAdapters.list(this).subList(from, to);
  }

  // List declares the rest again, so javac asks which of the two is meant.

  @Override
  default Iterator<T> iterator() {
    return ICollection.super.iterator();
  }

  @Override
  default int size() {
    return ICollection.super.size();
  }

  @Override
  default boolean isEmpty() {
    return ICollection.super.isEmpty();
  }

  @Override
  default boolean contains(@Nullable Object item) {
    return ICollection.super.contains(item);
  }

  @Override
  default boolean containsAll(Collection<?> items) {
    return ICollection.super.containsAll(items);
  }

  @Override
  default @Nullable Object[] toArray() {
    return ICollection.super.toArray();
  }

  @Override
  default <E> E[] toArray(E[] array) {
    return ICollection.super.toArray(array);
  }

  @Override
  default boolean add(T item) {
    return ICollection.super.add(item);
  }

  @Override
  default boolean addAll(Collection<? extends T> items) {
    return ICollection.super.addAll(items);
  }

  @Override
  default boolean remove(@Nullable Object item) {
    return ICollection.super.remove(item);
  }

  @Override
  default boolean removeAll(Collection<?> items) {
    return ICollection.super.removeAll(items);
  }

  @Override
  default boolean retainAll(Collection<?> items) {
    return ICollection.super.retainAll(items);
  }

  @Override
  default void clear() {
    ICollection.super.clear();
  }
}
