package org.cblang.internal.library.sequences;

import java.util.Collection;
import java.util.Iterator;
import java.util.Set;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A collection that holds no item twice. */
@Signature(
    value = "interface System.Collections.Generic.ISet<T> : ICollection<T>",
    erasure = Set.class)
public interface ISet<T extends @Nullable Object> extends ICollection<T>, Set<T> {
  static @Nullable ISet<?> of(@Nullable Object value) {
    return value == null ? null : Views.set(value);
  }

  static boolean adapts(Object value, RuntimeType type) {
    return Views.isHosts(value, Set.class);
  }

  boolean Add(Budget budget, T item);

  void UnionWith(Budget budget, Iterable<? extends T> other);

  void IntersectWith(Budget budget, Iterable<? extends T> other);

  void ExceptWith(Budget budget, Iterable<? extends T> other);

  void SymmetricExceptWith(Budget budget, Iterable<? extends T> other);

  boolean IsSubsetOf(Budget budget, Iterable<? extends T> other);

  boolean IsProperSubsetOf(Budget budget, Iterable<? extends T> other);

  boolean IsSupersetOf(Budget budget, Iterable<? extends T> other);

  boolean IsProperSupersetOf(Budget budget, Iterable<? extends T> other);

  boolean Overlaps(Budget budget, Iterable<? extends T> other);

  boolean SetEquals(Budget budget, Iterable<? extends T> other);

  // Set declares the rest again, so javac asks which of the two is meant.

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
