package org.cblang.internal.library.queries;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.hashing.KeyTable;
import org.cblang.internal.library.sequences.CollectionBase;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.delegates.Delegate1;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** Groups in the order in which their keys first came. */
@Signature("sealed class System.Linq.Lookup<TKey, TElement>")
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
final class Lookup<TKey extends @Nullable Object, TElement extends @Nullable Object>
    extends CollectionBase<IGrouping<TKey, TElement>> implements ILookup<TKey, TElement> {
  private final RuntimeType groupType;
  private final KeyTable groups;

  Lookup(
      Budget budget,
      RuntimeType key,
      RuntimeType element,
      @Nullable IEqualityComparer<?> comparer) {
    super(RuntimeType.of(Lookup.class, key, element));
    Costs.collection(budget);
    groupType = RuntimeType.of(Grouping.class, key, element);
    groups = KeyTable.withValues(budget, key, comparer);
  }

  /**
   * Adds the items of a sequence, or what a selector makes of them. A join leaves out null keys.
   */
  void fill(
      Budget budget,
      Iterable<?> source,
      Delegate1 keySelector,
      @Nullable Delegate1 elementSelector,
      boolean forJoin) {
    try (Walk items = Walk.over(budget, source, "source")) {
      while (items.next()) {
        Object item = items.item();
        Object key = keySelector.invoke(budget, item);
        if (key != null || !forJoin) {
          groupOf(budget, key)
              .append(
                  budget, elementSelector == null ? item : elementSelector.invoke(budget, item));
        }
      }
    }
  }

  private IGrouping<TKey, TElement> groupAt(int index) {
    return Items.cast(groups.value(Objects.checkIndex(index, size())));
  }

  private Grouping<TKey, TElement> groupOf(Budget budget, @Nullable Object key) {
    int slot = groups.add(budget, key);
    if (slot >= 0) {
      groups.setValue(slot, new Grouping<TKey, TElement>(budget, groupType, Items.cast(key)));
    }
    return Items.cast(groups.value(slot < 0 ? ~slot : slot));
  }

  @Override
  public int groupCount(Budget budget) {
    return size();
  }

  @Override
  public List<TElement> group(Budget budget, TKey key) {
    int slot = groups.find(budget, key);
    return slot < 0 ? new Grouping<>(budget, groupType, key) : Items.cast(groups.value(slot));
  }

  @Override
  public boolean hasGroup(Budget budget, TKey key) {
    return groups.find(budget, key) >= 0;
  }

  @Override
  public int size() {
    return groups.size();
  }

  @Override
  public RuntimeType itemType() {
    return groupType;
  }

  @Override
  public boolean isUntypedCollection() {
    return false;
  }

  @Override
  public Iterator<IGrouping<TKey, TElement>> iterator() {
    return new AbstractList<IGrouping<TKey, TElement>>() {
      @Override
      public IGrouping<TKey, TElement> get(int index) {
        return groupAt(index);
      }

      @Override
      public int size() {
        return groups.size();
      }
    }.iterator();
  }
}
