package org.cblang.internal.library.sorted;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import org.cblang.internal.library.core.IComparer;
import org.cblang.internal.library.ordering.Order;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** The JDK's red-black tree under a script's comparer, with each comparison and node charged. */
final class SortedTree {
  private static final int TREE_BYTES = 128;

  /** The JDK's entry, a node and two boxes. */
  private static final int NODE_BYTES = 96;

  /** A key and its value. It is equal only to itself. */
  static final class Node {
    final @Nullable Object key;
    @Nullable Object value;

    Node(@Nullable Object key, @Nullable Object value) {
      this.key = key;
      this.value = value;
    }
  }

  final @Nullable IComparer<?> comparer;
  final Order order;
  final TreeMap<@Nullable Object, Node> nodes;

  /** Changes whenever an enumeration must notice. */
  int version;

  /** No script can keep a removed node, so only growth beyond this costs memory. */
  private int largestSize;

  SortedTree(Budget budget, @Nullable IComparer<?> comparer, RuntimeType keyType) {
    budget.allocate(TREE_BYTES);
    this.comparer = comparer;
    order = Order.of(comparer, keyType);
    nodes =
        new TreeMap<>(
            new Comparator<@Nullable Object>() {
              @Override
              public int compare(@Nullable Object one, @Nullable Object other) {
                return compareWithin(one, other);
              }
            });
  }

  private int compareWithin(@Nullable Object one, @Nullable Object other) {
    // The JDK compares a first key with itself, which .NET does not.
    if (nodes.isEmpty()) {
      return 0;
    }
    int before = version;
    int result = order.compare(Budget.current(), one, other);
    // A search that went on in a tree which its comparer had changed would corrupt it.
    Require.unchanged(version, before);
    return result;
  }

  /** Adds a key and returns null, or else returns the node that has it already. */
  @Nullable Node add(Budget budget, @Nullable Object key, @Nullable Object value) {
    if (nodes.size() == largestSize) {
      budget.allocate(NODE_BYTES);
      largestSize++;
    }
    Node present = nodes.putIfAbsent(key, new Node(key, value));
    version += present == null ? 1 : 0;
    return present;
  }

  boolean remove(@Nullable Object key) {
    boolean removed = nodes.remove(key) != null;
    version += removed ? 1 : 0;
    return removed;
  }

  void clear() {
    nodes.clear();
    version++;
  }

  /** Iterates the whole tree or a part of it. */
  Iterator<Node> iterator(Map<?, Node> part) {
    Iterator<Node> source = part.values().iterator();
    return new Iterator<>() {
      private int expectedVersion = version;

      @Override
      public boolean hasNext() {
        Require.unchanged(version, expectedVersion);
        return source.hasNext();
      }

      @Override
      public Node next() {
        Require.unchanged(version, expectedVersion);
        return source.next();
      }

      @Override
      public void remove() {
        source.remove();
        expectedVersion = ++version;
      }
    };
  }
}
