package org.cblang.internal.library.sequences;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.cblang.internal.library.hashing.KeyTable;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The algebra of sets, in which the receiver's equality always decides. */
@SuppressWarnings("serial") // A set of the JDK's is written in its place.
public abstract class SetBase<T extends @Nullable Object> extends CollectionBase<T>
    implements ISet<T>, IReadOnlySet<T> {
  protected SetBase(RuntimeType type) {
    super(type);
  }

  /** Returns a token that is equal just for items that are the same member; null for no member. */
  protected abstract @Nullable Object member(Budget budget, @Nullable Object item);

  /** Returns another sequence as a set, if its own look-up would give the same answers as this. */
  protected @Nullable ISet<T> asAlike(@Nullable Iterable<?> other) {
    return null;
  }

  /** Removes the members that pass a test. A subclass may go by another way than their values. */
  protected int removeIf(Budget budget, Predicate<T> test) {
    Costs.scan(budget, size());
    int removed = 0;
    for (Object item : toArray()) {
      budget.step();
      if (test.test(Items.cast(item)) && removeItem(budget, Items.cast(item))) {
        removed++;
      }
    }
    return removed;
  }

  @Override
  public boolean Contains(Budget budget, T item) {
    return member(budget, item) != null;
  }

  @Override
  public void addItem(Budget budget, T item) {
    Add(budget, item);
  }

  @Override
  @Signature("void UnionWith(IEnumerable<T> other)")
  @Signature("void UnionWith<TValue>(IEnumerable<TValue> other) where TValue : struct, T")
  public void UnionWith(Budget budget, Iterable<? extends T> other) {
    requireWritable(budget);
    try (Walk items = Walk.over(budget, other, "other")) {
      while (items.next()) {
        Add(budget, Items.cast(items.item()));
      }
    }
  }

  @Override
  @Signature("void IntersectWith(IEnumerable<T> other)")
  @Signature("void IntersectWith<TValue>(IEnumerable<TValue> other) where TValue : struct, T")
  public void IntersectWith(Budget budget, Iterable<? extends T> other) {
    requireWritable(budget);
    ISet<T> alike = asAlike(other);
    if (other instanceof ICollection<?> counted && counted.get_Count(budget) == 0) {
      clearItems(budget);
    } else if (alike != null) {
      removeIf(budget, item -> !alike.Contains(budget, item));
    } else {
      KeyTable shared = new Comparison(budget, other, false).shared;
      removeIf(budget, item -> shared.find(budget, member(budget, item)) < 0);
    }
  }

  @Override
  @Signature("void ExceptWith(IEnumerable<T> other)")
  @Signature("void ExceptWith<TValue>(IEnumerable<TValue> other) where TValue : struct, T")
  public void ExceptWith(Budget budget, Iterable<? extends T> other) {
    requireWritable(budget);
    if (other == this) {
      clearItems(budget);
      return;
    }
    try (Walk items = Walk.over(budget, other, "other")) {
      while (items.next()) {
        removeItem(budget, Items.cast(items.item()));
      }
    }
  }

  @Override
  public void SymmetricExceptWith(Budget budget, Iterable<? extends T> other) {
    requireWritable(budget);
    if (other == this) {
      clearItems(budget);
      return;
    }
    boolean hasNoRepeats = asAlike(other) != null;
    KeyTable added = KeyTable.ofKeys(budget, RuntimeType.OBJECT, null);
    KeyTable shared = KeyTable.ofKeys(budget, RuntimeType.OBJECT, null);
    try (Walk items = Walk.over(budget, other, "other")) {
      while (items.next()) {
        T item = Items.cast(items.item());
        if (Add(budget, item)) {
          added.add(budget, member(budget, item));
        } else if (hasNoRepeats) {
          removeItem(budget, item);
        } else if (added.find(budget, member(budget, item)) < 0) {
          shared.add(budget, member(budget, item));
        }
      }
    }
    if (shared.size() > 0) {
      removeIf(budget, item -> shared.find(budget, member(budget, item)) >= 0);
    }
  }

  private void requireWritable(Budget budget) {
    if (isReadOnly(budget)) {
      throw Items.readOnly(this);
    }
  }

  @Override
  @Signature("bool IsSubsetOf(IEnumerable<T> other)")
  @Signature("bool IsSubsetOf<TValue>(IEnumerable<TValue> other) where TValue : struct, T")
  public boolean IsSubsetOf(Budget budget, Iterable<? extends T> other) {
    ISet<T> alike = asAlike(other);
    return alike != null
        ? alike.IsSupersetOf(budget, this)
        : new Comparison(budget, other, false).coversSet();
  }

  @Override
  public boolean IsProperSubsetOf(Budget budget, Iterable<? extends T> other) {
    Comparison comparison = new Comparison(budget, other, false);
    return comparison.coversSet() && comparison.hasStranger;
  }

  @Override
  @Signature("bool IsSupersetOf(IEnumerable<T> other)")
  @Signature("bool IsSupersetOf<TValue>(IEnumerable<TValue> other) where TValue : struct, T")
  public boolean IsSupersetOf(Budget budget, Iterable<? extends T> other) {
    return !finds(budget, other, false);
  }

  @Override
  public boolean IsProperSupersetOf(Budget budget, Iterable<? extends T> other) {
    Comparison comparison = new Comparison(budget, other, true);
    return !comparison.coversSet() && !comparison.hasStranger;
  }

  @Override
  @Signature("bool Overlaps(IEnumerable<T> other)")
  @Signature("bool Overlaps<TValue>(IEnumerable<TValue> other) where TValue : struct, T")
  public boolean Overlaps(Budget budget, Iterable<? extends T> other) {
    return finds(budget, other, true);
  }

  @Override
  @Signature("bool SetEquals(IEnumerable<T> other)")
  @Signature("bool SetEquals<TValue>(IEnumerable<TValue> other) where TValue : struct, T")
  public boolean SetEquals(Budget budget, Iterable<? extends T> other) {
    ISet<T> alike = asAlike(other);
    if (alike != null) {
      return alike.get_Count(budget) == size() && IsSupersetOf(budget, other);
    }
    Comparison comparison = new Comparison(budget, other, true);
    return comparison.coversSet() && !comparison.hasStranger;
  }

  /** Tells whether a sequence has an item that is a member, or one that is not. */
  private boolean finds(Budget budget, Iterable<? extends T> other, boolean isMember) {
    try (Walk items = Walk.over(budget, other, "other")) {
      while (items.next()) {
        if (Contains(budget, Items.cast(items.item())) == isMember) {
          return true;
        }
      }
    }
    return false;
  }

  /** Which members a sequence has, and whether it has anything else. */
  private final class Comparison {
    final KeyTable shared;
    boolean hasStranger;

    Comparison(Budget budget, Iterable<?> other, boolean endsAtStranger) {
      shared = KeyTable.ofKeys(budget, RuntimeType.OBJECT, null);
      try (Walk items = Walk.over(budget, other, "other")) {
        while (!(hasStranger && endsAtStranger) && items.next()) {
          Object member = member(budget, items.item());
          if (member == null) {
            hasStranger = true;
          } else {
            shared.add(budget, member);
          }
        }
      }
    }

    boolean coversSet() {
      return shared.size() == size();
    }
  }

  @Override
  public boolean hasItem(Budget budget, T item) {
    return Contains(budget, item);
  }

  @Override
  public boolean isSubset(Budget budget, Iterable<T> other) {
    return IsSubsetOf(budget, other);
  }

  @Override
  public boolean isProperSubset(Budget budget, Iterable<T> other) {
    return IsProperSubsetOf(budget, other);
  }

  @Override
  public boolean isSuperset(Budget budget, Iterable<T> other) {
    return IsSupersetOf(budget, other);
  }

  @Override
  public boolean isProperSuperset(Budget budget, Iterable<T> other) {
    return IsProperSupersetOf(budget, other);
  }

  @Override
  public boolean sharesItem(Budget budget, Iterable<T> other) {
    return Overlaps(budget, other);
  }

  @Override
  public boolean hasSameItems(Budget budget, Iterable<T> other) {
    return SetEquals(budget, other);
  }

  @Override
  public boolean contains(@Nullable Object item) {
    return JavaAdapters.fits(itemType(), item) && Contains(Budget.current(), Items.cast(item));
  }

  @Override
  public boolean remove(@Nullable Object item) {
    Budget budget = JavaAdapters.toChange(this);
    return JavaAdapters.fits(itemType(), item) && removeItem(budget, Items.cast(item));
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
  protected Object writeReplace() {
    Set<T> copy = new LinkedHashSet<>(this);
    return isReadOnly(Budget.current()) ? Collections.unmodifiableSet(copy) : copy;
  }
}
