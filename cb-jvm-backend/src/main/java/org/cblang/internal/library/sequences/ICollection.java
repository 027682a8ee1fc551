package org.cblang.internal.library.sequences;

import java.util.Collection;
import java.util.Iterator;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * A collection. Here and in the other interfaces, a member that some .NET classes implement
 * explicitly has a Java name that scripts cannot see, and a class that shows it repeats the
 * signature. The default methods make a script's own collection a Java one.
 */
@Signature(
    value = "interface System.Collections.Generic.ICollection<T> : IEnumerable<T>",
    erasure = Collection.class)
public interface ICollection<T extends @Nullable Object>
    extends CollectionMembers<T>, Collection<T> {
  static @Nullable ICollection<?> of(@Nullable Object value) {
    return value == null ? null : Views.collection(value);
  }

  static boolean adapts(Object value, RuntimeType type) {
    RuntimeType item = type.argument(0);
    return value instanceof IDictionary<?, ?>
        ? RuntimeType.of(IEnumerable.class, item).isInstance(value)
        : Views.adapts(value, item, Collection.class) || Views.adaptsAsPairs(value, item);
  }

  @Override
  int get_Count(Budget budget);

  @Override
  boolean Contains(Budget budget, T item);

  @Override
  @Signature("void CopyTo(T[] array, int arrayIndex)")
  void copyItems(Budget budget, @Nullable Object array, int arrayIndex);

  @Override
  @Signature("bool IsReadOnly { get; }")
  boolean isReadOnly(Budget budget);

  @Override
  @Signature("void Add(T item)")
  void addItem(Budget budget, T item);

  @Override
  @Signature("bool Remove(T item)")
  boolean removeItem(Budget budget, T item);

  @Override
  @Signature("void Clear()")
  void clearItems(Budget budget);

  @Override
  default Iterator<T> iterator() {
    return CollectionMembers.super.iterator();
  }

  @Override
  default int size() {
    return get_Count(Budget.current());
  }

  @Override
  default boolean isEmpty() {
    return size() == 0;
  }

  @Override
  default boolean contains(@Nullable Object item) {
    return Contains(Budget.current(), Items.cast(item));
  }

  @Override
  default boolean containsAll(Collection<?> items) {
    return JavaAdapters.collection(this).containsAll(items);
  }

  @Override
  default @Nullable Object[] toArray() {
    return JavaAdapters.collection(this).toArray();
  }

  @Override
  default <E> E[] toArray(E[] array) {
    return JavaAdapters.collection(this).toArray(array);
  }

  @Override
  default boolean add(T item) {
    int before = size();
    addItem(JavaAdapters.toChange(this), item);
    return size() != before;
  }

  @Override
  default boolean addAll(Collection<? extends T> items) {
    return JavaAdapters.collection(this).addAll(items);
  }

  @Override
  default boolean remove(@Nullable Object item) {
    return removeItem(JavaAdapters.toChange(this), Items.cast(item));
  }

  @Override
  default boolean removeAll(Collection<?> items) {
    return JavaAdapters.collection(this).removeAll(items);
  }

  @Override
  default boolean retainAll(Collection<?> items) {
    return JavaAdapters.collection(this).retainAll(items);
  }

  @Override
  default void clear() {
    clearItems(JavaAdapters.toChange(this));
  }
}
