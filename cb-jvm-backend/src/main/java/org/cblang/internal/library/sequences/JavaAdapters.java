package org.cblang.internal.library.sequences;

import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** Derives the rest of Java's collection methods from the few that .NET's members give. */
public final class JavaAdapters {
  private JavaAdapters() {}

  /** Returns the budget for a change that Java asks for, which a read-only collection refuses. */
  public static Budget toChange(CollectionMembers<?> collection) {
    Budget budget = Budget.current();
    if (collection.isReadOnly(budget)) {
      throw new UnsupportedOperationException("The collection is read-only.");
    }
    return budget;
  }

  /** Java may ask about any object, which a comparer of one type must not be given. */
  static boolean fits(RuntimeType type, @Nullable Object value) {
    return value == null ? type.allowsNull() : type.erasure().isInstance(value);
  }

  static <T extends @Nullable Object> Collection<T> collection(ICollection<T> items) {
    return new AbstractCollection<T>() {
      @Override
      public int size() {
        return items.size();
      }

      @Override
      public boolean add(T item) {
        return items.add(item);
      }

      /** An enumerator cannot remove, so this iterates a copy. */
      @Override
      public Iterator<T> iterator() {
        List<T> copy = new ArrayList<>();
        Budget budget = Budget.current();
        for (T item : items) {
          Costs.slots(budget, 1);
          copy.add(item);
        }
        return new MappedIterator<T, T>(copy.iterator()) {
          private @Nullable Object last;

          @Override
          protected T project(T item) {
            last = item;
            return item;
          }

          @Override
          public void remove() {
            super.remove();
            items.remove(last);
          }
        };
      }
    };
  }

  static <T extends @Nullable Object> List<T> list(IList<T> items) {
    return new AbstractList<T>() {
      @Override
      public int size() {
        return items.size();
      }

      @Override
      public T get(int index) {
        return items.get(index);
      }

      @Override
      public T set(int index, T item) {
        return items.set(index, item);
      }

      @Override
      public void add(int index, T item) {
        items.add(index, item);
      }

      @Override
      public T remove(int index) {
        return items.remove(index);
      }
    };
  }
}
