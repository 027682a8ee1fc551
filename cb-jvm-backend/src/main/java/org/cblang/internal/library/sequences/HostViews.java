package org.cblang.internal.library.sequences;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.BaseStream;
import org.cblang.internal.library.core.JavaValues;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.JavaObjectMethods;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.types.View;
import org.jspecify.annotations.Nullable;

/**
 * The host's collections, for reading only: a script changes one through the Java members that the
 * host exposed, or not at all. Their methods may be slow, so each call is charged as a host's.
 */
@SuppressWarnings("serial") // The bases write a copy in their place.
final class HostViews {
  private HostViews() {}

  /** An {@link Iterable}, or an {@link Iterator} or a stream, which can be read only once. */
  static final class OfSequence implements IEnumerable<@Nullable Object>, View {
    private final Object source;

    OfSequence(Object source) {
      this.source = source;
    }

    @Override
    public Object viewed() {
      return source;
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
      if (source instanceof Iterable<?> items) {
        return MappedIterator.readOnly(items.iterator());
      }
      return MappedIterator.readOnly(
          source instanceof Iterator<?> items ? items : ((BaseStream<?, ?>) source).iterator());
    }

    @Override
    public IEnumerator<@Nullable Object> GetEnumerator(Budget budget) {
      return new IteratorEnumerator<>(
          Items.<Iterable<@Nullable Object>>cast(source instanceof Iterable<?> ? source : this),
          RuntimeType.UNKNOWN);
    }
  }

  static final class OfCollection extends CollectionBase<@Nullable Object> implements View {
    private final Collection<@Nullable Object> items;

    OfCollection(Collection<?> items) {
      super(RuntimeType.UNKNOWN);
      this.items = Items.cast(items);
    }

    @Override
    public Object viewed() {
      return items;
    }

    @Override
    public int size() {
      return items.size();
    }

    @Override
    public int get_Count(Budget budget) {
      budget.hostCall();
      return size();
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
      return MappedIterator.readOnly(items.iterator());
    }
  }

  static final class OfList extends ListBase<@Nullable Object> implements View {
    private final List<@Nullable Object> items;

    OfList(List<?> items) {
      super(RuntimeType.UNKNOWN);
      this.items = Items.cast(items);
    }

    @Override
    public Object viewed() {
      return items;
    }

    @Override
    public int size() {
      return items.size();
    }

    @Override
    public Object get_Item(Budget budget, int index) {
      budget.hostCall();
      return Items.cast(items.get(Require.index(index, items.size(), "index")));
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
      return MappedIterator.readOnly(items.iterator());
    }

    @Override
    public IEnumerator<@Nullable Object> GetEnumerator(Budget budget) {
      return new IteratorEnumerator<>(items, RuntimeType.UNKNOWN);
    }
  }

  static final class OfSet extends SetBase<@Nullable Object> implements View {
    private final Set<@Nullable Object> items;

    OfSet(Set<?> items) {
      super(RuntimeType.UNKNOWN);
      this.items = Items.cast(items);
    }

    @Override
    public Object viewed() {
      return items;
    }

    @Override
    public int size() {
      return items.size();
    }

    @Override
    protected @Nullable Object member(Budget budget, @Nullable Object item) {
      // The JDK's immutable sets refuse to be asked about null.
      if (item == null) {
        return Items.indexOf(budget, RuntimeType.UNKNOWN, items, null) >= 0 ? Items.MISSING : null;
      }
      chargeLookUp(budget, item);
      boolean isFound =
          items.contains(View.unwrap(item)) || looseMatch(budget, items, item) != null;
      return isFound ? item : null;
    }

    @Override
    public boolean Add(Budget budget, @Nullable Object item) {
      throw Items.readOnly(this);
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
      return MappedIterator.readOnly(items.iterator());
    }
  }

  static final class OfMap extends DictionaryBase<@Nullable Object, @Nullable Object>
      implements View {
    private final Map<@Nullable Object, @Nullable Object> map;

    OfMap(Map<?, ?> map) {
      super(RuntimeType.UNKNOWN);
      this.map = Items.cast(map);
    }

    @Override
    public Object viewed() {
      return map;
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public @Nullable Object find(Budget budget, @Nullable Object key) {
      chargeLookUp(budget, Require.notNull(key, "key"));
      Object value = map.get(key);
      if (value != null || map.containsKey(key)) {
        return value;
      }
      Object own = looseMatch(budget, map.keySet(), key);
      return own == null ? Items.MISSING : map.get(own);
    }

    /** Unlike {@code get}, this neither loads an entry of a cache nor counts as a use of one. */
    @Override
    public boolean ContainsKey(Budget budget, @Nullable Object key) {
      chargeLookUp(budget, Require.notNull(key, "key"));
      return map.containsKey(key) || looseMatch(budget, map.keySet(), key) != null;
    }

    @Override
    public Collection<@Nullable Object> keyItems(Budget budget) {
      return map.keySet();
    }

    @Override
    public Collection<@Nullable Object> valueItems(Budget budget) {
      return map.values();
    }

    @Override
    public Iterator<CbKeyValuePair<@Nullable Object, @Nullable Object>> iterator() {
      RuntimeType pair = itemType();
      return new MappedIterator<
          Map.Entry<?, ?>, CbKeyValuePair<@Nullable Object, @Nullable Object>>(
          MappedIterator.<Map.Entry<?, ?>>readOnly(map.entrySet().iterator())) {
        @Override
        protected CbKeyValuePair<@Nullable Object, @Nullable Object> project(
            Map.Entry<?, ?> entry) {
          return CbKeyValuePair.passing(pair, entry.getKey(), entry.getValue());
        }
      };
    }

    @Override
    public IEnumerator<CbKeyValuePair<@Nullable Object, @Nullable Object>> GetEnumerator(
        Budget budget) {
      return new IteratorEnumerator<>(this, RuntimeType.UNKNOWN);
    }
  }

  /** Finds the 1.00 that Java's hashing misses when it is asked for 1.0. */
  private static @Nullable Object looseMatch(
      Budget budget, Collection<?> keys, @Nullable Object key) {
    if (key != null && JavaValues.mayDifferInJava(key)) {
      for (Object own : keys) {
        budget.steps(1);
        if (Values.equal(budget, key, own)) {
          return own;
        }
      }
    }
    return null;
  }

  private static void chargeLookUp(Budget budget, @Nullable Object key) {
    budget.hostCall();
    Costs.compare(budget, key);
    if (key != null && JavaObjectMethods.mayBeEndless(budget, key)) {
      // The host's table will hash it, and cannot be stopped while it does.
      var unused = JavaObjectMethods.hashCodeOf(key);
    }
  }
}
