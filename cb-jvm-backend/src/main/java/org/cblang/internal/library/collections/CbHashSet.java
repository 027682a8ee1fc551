package org.cblang.internal.library.collections;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Reified;
import org.cblang.internal.runtime.TypeArguments;
import org.jspecify.annotations.Nullable;

/** {@code HashSet<T>}, which a host can use as a {@link Set}. */
public final class CbHashSet<T extends @Nullable Object> extends AbstractSet<T>
    implements Set<T>, Reified, Text.Budgeted {
  /** The key of the null element, since a table has no null key. */
  private static final Object NULL = new Object();

  private final TypeArguments typeArguments;
  private final EntryTable<Object, T> table = new EntryTable<>();

  public CbHashSet(TypeArguments typeArguments) {
    this.typeArguments = typeArguments;
  }

  public CbHashSet(TypeArguments typeArguments, int capacity) {
    this(typeArguments);
    Require.notNegative(capacity, "capacity");
  }

  public CbHashSet(Budget budget, TypeArguments typeArguments, Iterable<? extends T> source) {
    this(typeArguments);
    unite(budget, source);
  }

  public <ArrayOfT> CbHashSet(
      Budget budget, TypeArguments typeArguments, @Nullable ArrayOfT source) {
    this(typeArguments);
    unite(budget, source);
  }

  public int get_Count() {
    return table.size();
  }

  public boolean Add(Budget budget, T item) {
    boolean isNew = !has(budget, item);
    if (isNew) {
      table.put(budget, key(item), item);
    }
    return isNew;
  }

  public boolean Contains(Budget budget, T item) {
    return has(budget, item);
  }

  public boolean Remove(Budget budget, T item) {
    return delete(budget, item);
  }

  public void Clear(Budget budget) {
    table.clear(budget);
  }

  public void UnionWith(Budget budget, Iterable<? extends T> other) {
    unite(budget, other);
  }

  public <ArrayOfT> void UnionWith(Budget budget, ArrayOfT other) {
    unite(budget, other);
  }

  public void IntersectWith(Budget budget, Iterable<? extends T> other) {
    intersect(budget, other);
  }

  public <ArrayOfT> void IntersectWith(Budget budget, ArrayOfT other) {
    intersect(budget, other);
  }

  public void ExceptWith(Budget budget, Iterable<? extends T> other) {
    subtract(budget, other);
  }

  public <ArrayOfT> void ExceptWith(Budget budget, ArrayOfT other) {
    subtract(budget, other);
  }

  public boolean IsSubsetOf(Budget budget, Iterable<? extends T> other) {
    return isWithin(budget, other);
  }

  public <ArrayOfT> boolean IsSubsetOf(Budget budget, ArrayOfT other) {
    return isWithin(budget, other);
  }

  public boolean IsSupersetOf(Budget budget, Iterable<? extends T> other) {
    return covers(budget, other);
  }

  public <ArrayOfT> boolean IsSupersetOf(Budget budget, ArrayOfT other) {
    return covers(budget, other);
  }

  public boolean Overlaps(Budget budget, Iterable<? extends T> other) {
    return overlaps(budget, other);
  }

  public <ArrayOfT> boolean Overlaps(Budget budget, ArrayOfT other) {
    return overlaps(budget, other);
  }

  public boolean SetEquals(Budget budget, Iterable<? extends T> other) {
    return matches(budget, other);
  }

  public <ArrayOfT> boolean SetEquals(Budget budget, ArrayOfT other) {
    return matches(budget, other);
  }

  private static Object key(@Nullable Object item) {
    return item == null ? NULL : item;
  }

  private boolean has(Budget budget, @Nullable Object item) {
    return table.find(budget, key(item)) != null;
  }

  private boolean delete(Budget budget, @Nullable Object item) {
    boolean found = table.delete(budget, key(item));
    // Unlike a dictionary, a set that runs empty fills from its first place again.
    if (found && table.isEmpty()) {
      table.clear(budget);
    }
    return found;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The checker saw that the elements are of type T.
  private void unite(Budget budget, @Nullable Object other) {
    for (Object item : Sequences.elements(other)) {
      budget.steps(1);
      Add(budget, (T) item);
    }
  }

  private void intersect(Budget budget, @Nullable Object other) {
    CbHashSet<T> kept = new CbHashSet<>(budget, typeArguments, other);
    for (T item : new CbList<T>(budget, typeArguments, this)) {
      if (!kept.has(budget, item)) {
        delete(budget, item);
      }
    }
  }

  private void subtract(Budget budget, @Nullable Object other) {
    if (other == this) {
      table.clear(budget);
    }
    for (Object item : Sequences.elements(other)) {
      budget.steps(1);
      delete(budget, item);
    }
  }

  private boolean isWithin(Budget budget, @Nullable Object other) {
    return new CbHashSet<T>(budget, typeArguments, other).covers(budget, this);
  }

  private boolean covers(Budget budget, @Nullable Object other) {
    return !hasAny(budget, other, /* inside= */ false);
  }

  private boolean overlaps(Budget budget, @Nullable Object other) {
    return hasAny(budget, other, /* inside= */ true);
  }

  private boolean matches(Budget budget, @Nullable Object other) {
    return covers(budget, other) && isWithin(budget, other);
  }

  /** Tells whether a sequence has an element inside this set, or else one outside it. */
  private boolean hasAny(Budget budget, @Nullable Object sequence, boolean inside) {
    for (Object item : Sequences.elements(sequence)) {
      budget.steps(1);
      if (has(budget, item) == inside) {
        return true;
      }
    }
    return false;
  }

  @Override
  public TypeArguments typeArguments() {
    return typeArguments;
  }

  @Override
  public String text(Budget budget) {
    return Costs.made(budget, "System.Collections.Generic.HashSet`1" + typeArguments);
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public boolean contains(@Nullable Object item) {
    return has(Budget.NONE, item);
  }

  @Override
  public boolean add(T item) {
    return Add(Budget.current(), item);
  }

  @Override
  public boolean remove(@Nullable Object item) {
    return delete(Budget.NONE, item);
  }

  @Override
  public Iterator<T> iterator() {
    Iterator<Map.Entry<Object, T>> entries = table.iterator();
    return new Iterator<T>() {
      @Override
      public boolean hasNext() {
        return entries.hasNext();
      }

      @Override
      public T next() {
        return entries.next().getValue();
      }

      @Override
      public void remove() {
        entries.remove();
      }
    };
  }
}
