package org.cblang.internal.library.sorted;

import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.library.collections.WritableSet;
import org.cblang.internal.library.core.IComparer;
import org.cblang.internal.library.ordering.CbComparer;
import org.cblang.internal.library.sequences.ISet;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.MappedIterator;
import org.cblang.internal.library.sequences.YieldIterator;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code SortedSet<T>}, or a view of a part of one, which a host can use as a {@code Set}. */
@Signature("class System.Collections.Generic.SortedSet<T> : ISet<T>, IReadOnlySet<T>, ICollection")
@SuppressWarnings("serial") // A set of the JDK's is written in its place.
public class CbSortedSet<T extends @Nullable Object> extends WritableSet<T> {
  private final SortedTree tree;

  /** The ends of a view, which are part of it; {@link Items#MISSING} for a whole set. */
  private final @Nullable Object lower;

  private final @Nullable Object upper;

  public CbSortedSet(Budget budget, RuntimeType type) {
    this(budget, type, (IComparer<T>) null);
  }

  public CbSortedSet(Budget budget, RuntimeType type, @Nullable IComparer<T> comparer) {
    this(type, new SortedTree(budget, comparer, type.argument(0)), Items.MISSING, Items.MISSING);
  }

  public CbSortedSet(Budget budget, RuntimeType type, Iterable<T> collection) {
    this(budget, type, collection, null);
  }

  public CbSortedSet(
      Budget budget, RuntimeType type, Iterable<T> collection, @Nullable IComparer<T> comparer) {
    this(budget, type, comparer);
    UnionWith(budget, Require.notNull(collection, "collection"));
  }

  private CbSortedSet(
      RuntimeType type, SortedTree tree, @Nullable Object lower, @Nullable Object upper) {
    super(type);
    this.tree = tree;
    this.lower = lower;
    this.upper = upper;
  }

  public IComparer<T> get_Comparer() {
    return Items.cast(CbComparer.orDefault(tree.comparer, itemType()));
  }

  public T get_Min() {
    return keyOrDefault(part().firstEntry());
  }

  public T get_Max() {
    return keyOrDefault(part().lastEntry());
  }

  private T keyOrDefault(Map.@Nullable Entry<?, ?> entry) {
    return Items.cast(entry == null ? itemType().defaultValue() : entry.getKey());
  }

  public CbSortedSet<T> GetViewBetween(Budget budget, T lowerValue, T upperValue) {
    requireInRange(budget, lowerValue, "lowerValue");
    requireInRange(budget, upperValue, "upperValue");
    if (tree.order.compare(budget, lowerValue, upperValue) > 0) {
      throw new CbArgumentException("Must be less than or equal to upperValue.", "lowerValue");
    }
    Costs.collection(budget);
    return new CbSortedSet<>(libraryType(), tree, lowerValue, upperValue);
  }

  private boolean isWhole() {
    return lower == Items.MISSING;
  }

  private NavigableMap<@Nullable Object, SortedTree.Node> part() {
    return isWhole() ? tree.nodes : tree.nodes.subMap(lower, true, upper, true);
  }

  private boolean isInRange(Budget budget, @Nullable Object item) {
    return isWhole()
        || (tree.order.compare(budget, lower, item) <= 0
            && tree.order.compare(budget, upper, item) >= 0);
  }

  private void requireInRange(Budget budget, T item, String name) {
    if (!isInRange(budget, item)) {
      throw new CbArgumentOutOfRangeException(name);
    }
  }

  @Override
  public boolean Add(Budget budget, T item) {
    requireInRange(budget, item, "item");
    return tree.add(budget, item, null) == null;
  }

  @Override
  protected final SortedTree.@Nullable Node member(Budget budget, @Nullable Object item) {
    return isInRange(budget, item) ? tree.nodes.get(item) : null;
  }

  @Override
  protected final @Nullable ISet<T> asAlike(@Nullable Iterable<?> other) {
    return other instanceof CbSortedSet<?> set
            && set.tree.comparer == tree.comparer
            && set.itemType().equals(itemType())
        ? Items.<ISet<T>>cast(set)
        : null;
  }

  @Signature("bool TryGetValue(T equalValue, out T actualValue)")
  public boolean tryGetValue(Budget budget, T equalValue, Ref<T> actualValue) {
    SortedTree.Node node = member(budget, equalValue);
    return Items.give(node == null ? Items.MISSING : node.key, itemType(), actualValue);
  }

  @Override
  @Signature("bool Remove(T item)")
  public boolean removeItem(Budget budget, T item) {
    return isInRange(budget, item) && tree.remove(item);
  }

  @Override
  @Signature("void Clear()")
  public void clearItems(Budget budget) {
    if (isWhole()) {
      tree.clear();
    }
    for (Iterator<T> items = iterator(); items.hasNext(); items.remove()) {
      budget.step();
      items.next();
    }
  }

  public Iterable<T> Reverse(Budget budget) {
    Costs.collection(budget);
    return new YieldIterator<T>(itemType()) {
      private @Nullable Iterator<SortedTree.Node> nodes;

      @Override
      public boolean MoveNext(Budget budget) {
        if (nodes == null) {
          nodes = tree.iterator(part().descendingMap());
        }
        return nodes.hasNext() && give(nodes.next().key);
      }

      @Override
      public void Dispose(Budget budget) {}
    };
  }

  @Override
  public final Iterator<T> iterator() {
    return new MappedIterator<SortedTree.Node, T>(tree.iterator(part())) {
      @Override
      protected T project(SortedTree.Node node) {
        return Items.cast(node.key);
      }
    };
  }

  /** A view counts its items each time, as .NET's does after a change. */
  @Override
  public final int size() {
    int size = part().size();
    if (!isWhole()) {
      Budget.current().steps(size);
    }
    return size;
  }
}
