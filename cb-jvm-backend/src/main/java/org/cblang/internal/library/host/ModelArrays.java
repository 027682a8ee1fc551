package org.cblang.internal.library.host;

import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cblang.internal.library.sequences.MappedIterator;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the arrays of a read-only model from scripts, which get copies. A collection that holds any
 * is seen through a view, which copies each as it is read.
 */
public final class ModelArrays {
  private ModelArrays() {}

  /**
   * {@code depth} counts the arrays and collections down to the innermost array, that one included.
   */
  public static @Nullable Object copied(Budget budget, @Nullable Object value, int depth) {
    if (value == null || depth == 0) {
      return value;
    }
    if (value.getClass().isArray()) {
      Object copy = RuntimeArrays.copyOfRange(budget, value, 0, RuntimeArrays.length(value));
      if (depth > 1 && copy instanceof @Nullable Object[] rows) {
        for (int i = 0; i < rows.length; i++) {
          Object row = copied(budget, rows[i], depth - 1);
          rows[i] = rows.getClass().getComponentType().isInstance(row) ? row : rows[i];
        }
      }
      return copy;
    }
    Costs.object(budget);
    return view(value, depth - 1);
  }

  private static Object view(Object container, int depth) {
    if (container instanceof List<?> list) {
      return new OfList(list, depth);
    } else if (container instanceof Map<?, ?> map) {
      return new OfMap(map, depth);
    } else if (container instanceof Set<?> set) {
      return new OfSet(set, depth);
    } else if (container instanceof Collection<?> items) {
      return new OfCollection(items, depth);
    } else if (container instanceof Iterable<?> items) {
      return (Iterable<@Nullable Object>) () -> iterate(items.iterator(), depth);
    } else if (container instanceof Stream<?> items) {
      return items.map(item -> item(item, depth));
    }
    return container instanceof Iterator<?> items
        ? iterate(items, depth)
        : Optional.ofNullable(item(((Optional<?>) container).orElse(null), depth));
  }

  private static @Nullable Object item(@Nullable Object item, int depth) {
    return copied(Budget.current(), item, depth);
  }

  private static Iterator<@Nullable Object> iterate(Iterator<?> items, int depth) {
    return new MappedIterator<@Nullable Object, @Nullable Object>(
        MappedIterator.<@Nullable Object>readOnly(items)) {
      @Override
      @SuppressWarnings("NullAway") // It does not see that a type argument is nullable.
      protected @Nullable Object project(@Nullable Object item) {
        return item(item, depth);
      }
    };
  }

  private static final class OfList extends AbstractList<@Nullable Object> {
    private final List<?> list;
    private final int depth;

    OfList(List<?> list, int depth) {
      this.list = list;
      this.depth = depth;
    }

    @Override
    public int size() {
      return list.size();
    }

    @Override
    public @Nullable Object get(int index) {
      return item(list.get(index), depth);
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
      return iterate(list.iterator(), depth);
    }
  }

  private static class OfCollection extends AbstractCollection<@Nullable Object> {
    private final Collection<?> items;
    private final int depth;

    OfCollection(Collection<?> items, int depth) {
      this.items = items;
      this.depth = depth;
    }

    @Override
    public int size() {
      return items.size();
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
      return iterate(items.iterator(), depth);
    }
  }

  private static final class OfSet extends OfCollection implements Set<@Nullable Object> {
    OfSet(Set<?> items, int depth) {
      super(items, depth);
    }
  }

  private static final class OfMap extends AbstractMap<@Nullable Object, @Nullable Object> {
    private final Map<?, ?> map;
    private final int depth;

    OfMap(Map<?, ?> map, int depth) {
      this.map = map;
      this.depth = depth;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return map.containsKey(key);
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
      return item(map.get(key), depth);
    }

    @Override
    public Set<@Nullable Object> keySet() {
      return Collections.unmodifiableSet(map.keySet());
    }

    @Override
    public Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
      return new AbstractSet<>() {
        @Override
        public int size() {
          return map.size();
        }

        @Override
        public Iterator<Map.Entry<@Nullable Object, @Nullable Object>> iterator() {
          return new MappedIterator<Map.Entry<?, ?>, Map.Entry<@Nullable Object, @Nullable Object>>(
              MappedIterator.<Map.Entry<?, ?>>readOnly(map.entrySet().iterator())) {
            @Override
            protected Map.Entry<@Nullable Object, @Nullable Object> project(Map.Entry<?, ?> entry) {
              return new SimpleImmutableEntry<>(entry.getKey(), item(entry.getValue(), depth));
            }
          };
        }
      };
    }
  }
}
