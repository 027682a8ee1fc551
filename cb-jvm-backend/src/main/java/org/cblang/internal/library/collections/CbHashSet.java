package org.cblang.internal.library.collections;

import java.util.Iterator;
import java.util.Set;
import java.util.function.Predicate;
import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.hashing.CbEqualityComparer;
import org.cblang.internal.library.hashing.KeyTable;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.library.sequences.ISet;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code HashSet<T>}, which a host can use as a {@link Set}. */
@Signature("class System.Collections.Generic.HashSet<T> : ISet<T>, IReadOnlySet<T>")
@SuppressWarnings("serial") // A set of the JDK's is written in its place.
public class CbHashSet<T extends @Nullable Object> extends WritableSet<T> {
  private final KeyTable table;

  public CbHashSet(Budget budget, RuntimeType type) {
    this(budget, type, 0, null);
  }

  public CbHashSet(Budget budget, RuntimeType type, int capacity) {
    this(budget, type, capacity, null);
  }

  public CbHashSet(Budget budget, RuntimeType type, @Nullable IEqualityComparer<T> comparer) {
    this(budget, type, 0, comparer);
  }

  public CbHashSet(
      Budget budget, RuntimeType type, int capacity, @Nullable IEqualityComparer<T> comparer) {
    super(type);
    table = KeyTable.ofKeys(budget, type.argument(0), comparer);
    table.reserve(budget, Require.notNegative(capacity, "capacity"));
  }

  @Signature("new(IEnumerable<T> collection)")
  @Signature("new<TValue>(IEnumerable<TValue> collection) where TValue : struct, T")
  public CbHashSet(Budget budget, RuntimeType type, Iterable<? extends T> collection) {
    this(budget, type, collection, null);
  }

  public CbHashSet(
      Budget budget,
      RuntimeType type,
      Iterable<? extends T> collection,
      @Nullable IEqualityComparer<T> comparer) {
    this(budget, type, 0, comparer);
    if (!(collection instanceof CbHashSet<?> set
        && table.hasEqualityOf(set.table)
        && table.copyWithGaps(budget, set.table))) {
      UnionWith(budget, Require.notNull(collection, "collection"));
    }
  }

  @Signature("static IEqualityComparer<HashSet<T>> CreateSetComparer()")
  public static IEqualityComparer<?> createSetComparer(Budget budget, RuntimeType type) {
    Costs.collection(budget);
    return new CbEqualityComparer<@Nullable CbHashSet<Object>>(
        RuntimeType.of(CbEqualityComparer.class, type)) {
      @Override
      public boolean Equals(
          Budget budget, @Nullable CbHashSet<Object> x, @Nullable CbHashSet<Object> y) {
        return x == null ? y == null : (y != null && x.SetEquals(budget, y));
      }

      @Override
      public int GetHashCode(Budget budget, @Nullable CbHashSet<Object> obj) {
        int hash = 0;
        for (Object item : obj == null ? Set.of() : obj) {
          budget.step();
          hash ^= Values.hash(budget, item);
        }
        return hash;
      }
    };
  }

  public IEqualityComparer<T> get_Comparer() {
    return Items.cast(table.comparer());
  }

  public int get_Capacity() {
    return table.capacity();
  }

  public int EnsureCapacity(Budget budget, int capacity) {
    table.reserve(budget, Require.notNegative(capacity, "capacity"));
    return table.capacity();
  }

  public void TrimExcess(Budget budget) {
    table.compact(budget);
  }

  public void TrimExcess(Budget budget, int capacity) {
    Require.position(size(), capacity, "capacity");
    table.compact(budget);
  }

  @Override
  public boolean Add(Budget budget, T item) {
    return table.add(budget, item) >= 0;
  }

  @Override
  public boolean Contains(Budget budget, T item) {
    return table.find(budget, item) >= 0;
  }

  @Signature("bool TryGetValue(T equalValue, out T actualValue)")
  public boolean tryGetValue(Budget budget, T equalValue, Ref<T> actualValue) {
    int slot = table.find(budget, equalValue);
    return Items.give(slot < 0 ? Items.MISSING : table.key(slot), itemType(), actualValue);
  }

  @Override
  @Signature("bool Remove(T item)")
  public boolean removeItem(Budget budget, T item) {
    return table.remove(budget, item);
  }

  @Override
  @Signature("void Clear()")
  public void clearItems(Budget budget) {
    table.clear(budget);
  }

  @Override
  protected final @Nullable Object member(Budget budget, @Nullable Object item) {
    int slot = table.find(budget, item);
    return slot < 0 ? null : slot;
  }

  @Override
  protected final @Nullable ISet<T> asAlike(@Nullable Iterable<?> other) {
    return other instanceof CbHashSet<?> set && table.hasEqualityOf(set.table)
        ? Items.<ISet<T>>cast(set)
        : null;
  }

  @Override
  protected final int removeIf(Budget budget, Predicate<T> test) {
    int removed = 0;
    for (int slot = table.seek(0); slot >= 0; slot = table.seek(slot + 1)) {
      budget.step();
      if (test.test(Items.cast(table.key(slot))) && table.holdsKey(slot)) {
        table.removeAt(budget, slot);
        removed++;
      }
    }
    return removed;
  }

  @Override
  public final boolean isUntypedCollection() {
    return false;
  }

  @Override
  @Signature("HashSet<T>.Enumerator GetEnumerator()")
  public IEnumerator<T> GetEnumerator(Budget budget) {
    return new Enumerator<>(table, itemType());
  }

  @Override
  public final Iterator<T> iterator() {
    return new Enumerator<>(table, itemType());
  }

  @Override
  public final int size() {
    return table.size();
  }

  /** A place in a set. */
  @Signature("struct System.Collections.Generic.HashSet<T>+Enumerator : IEnumerator<T>")
  public static final class Enumerator<T extends @Nullable Object> extends TableCursor<T> {
    private Enumerator(KeyTable table, RuntimeType itemType) {
      super(table, itemType);
    }

    public static Enumerator<?> defaultValue(RuntimeType type) {
      return new Enumerator<>(
          KeyTable.ofKeys(Budget.NONE, type.argument(0), null), type.argument(0));
    }

    @Override
    public RuntimeType runtimeType() {
      return RuntimeType.of(Enumerator.class, itemType());
    }

    @Override
    @Nullable Object item(int slot) {
      return table.key(slot);
    }
  }
}
