package org.cblang.internal.library.collections;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.sequences.CollectionBase;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** {@code LinkedList<T>}, which a host can use as a {@code Collection}. */
@Signature(
    "class System.Collections.Generic.LinkedList<T> : ICollection<T>, IReadOnlyCollection<T>, ICollection")
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
public class CbLinkedList<T extends @Nullable Object> extends CollectionBase<T> {
  /** A node and a box. */
  private static final int NODE_BYTES = 48;

  private final RuntimeType nodeType;
  private @Nullable CbLinkedListNode<T> first;
  private @Nullable CbLinkedListNode<T> last;
  private int size;
  private int version;

  public CbLinkedList(Budget budget, RuntimeType type) {
    super(type);
    Costs.collection(budget);
    nodeType = RuntimeType.of(CbLinkedListNode.class, type.argument(0));
  }

  public CbLinkedList(Budget budget, RuntimeType type, Iterable<T> collection) {
    this(budget, type);
    try (Walk items = Walk.over(budget, collection, "collection")) {
      while (items.next()) {
        link(node(budget, Items.cast(items.item())), last, null);
      }
    }
  }

  public @Nullable CbLinkedListNode<T> get_First() {
    return first;
  }

  public @Nullable CbLinkedListNode<T> get_Last() {
    return last;
  }

  public CbLinkedListNode<T> AddFirst(Budget budget, T value) {
    return link(node(budget, value), null, first);
  }

  public void AddFirst(CbLinkedListNode<T> node) {
    link(node, null, first);
  }

  public CbLinkedListNode<T> AddLast(Budget budget, T value) {
    return link(node(budget, value), last, null);
  }

  public void AddLast(CbLinkedListNode<T> node) {
    link(node, last, null);
  }

  public CbLinkedListNode<T> AddAfter(Budget budget, CbLinkedListNode<T> node, T value) {
    return link(node(budget, value), own(node), node.next);
  }

  public void AddAfter(CbLinkedListNode<T> node, CbLinkedListNode<T> newNode) {
    link(newNode, own(node), node.next);
  }

  public CbLinkedListNode<T> AddBefore(Budget budget, CbLinkedListNode<T> node, T value) {
    return link(node(budget, value), own(node).previous, node);
  }

  public void AddBefore(CbLinkedListNode<T> node, CbLinkedListNode<T> newNode) {
    link(newNode, own(node).previous, node);
  }

  private CbLinkedListNode<T> node(Budget budget, T value) {
    budget.allocate(NODE_BYTES);
    return new CbLinkedListNode<>(nodeType, value);
  }

  private CbLinkedListNode<T> own(CbLinkedListNode<T> node) {
    if (Require.notNull(node, "node").list != this) {
      throw new CbInvalidOperationException(
          "The LinkedList node does not belong to current LinkedList.");
    }
    return node;
  }

  private CbLinkedListNode<T> link(
      CbLinkedListNode<T> node,
      @Nullable CbLinkedListNode<T> before,
      @Nullable CbLinkedListNode<T> after) {
    if (Require.notNull(node, "node").list != null) {
      throw new CbInvalidOperationException("The LinkedList node already belongs to a LinkedList.");
    }
    node.list = this;
    join(before, node);
    join(node, after);
    size++;
    version++;
    return node;
  }

  /** Makes two nodes neighbours. Null stands for an end of the list. */
  private void join(@Nullable CbLinkedListNode<T> before, @Nullable CbLinkedListNode<T> after) {
    if (before == null) {
      first = after;
    } else {
      before.next = after;
    }
    if (after == null) {
      last = before;
    } else {
      after.previous = before;
    }
  }

  public void Remove(CbLinkedListNode<T> node) {
    join(own(node).previous, node.next);
    node.list = null;
    node.next = null;
    node.previous = null;
    size--;
    version++;
  }

  public void RemoveFirst() {
    Remove(end(first));
  }

  public void RemoveLast() {
    Remove(end(last));
  }

  private CbLinkedListNode<T> end(@Nullable CbLinkedListNode<T> node) {
    if (node == null) {
      throw new CbInvalidOperationException("The LinkedList is empty.");
    }
    return node;
  }

  public @Nullable CbLinkedListNode<T> Find(Budget budget, T value) {
    return search(budget, first, value, true);
  }

  public @Nullable CbLinkedListNode<T> FindLast(Budget budget, T value) {
    return search(budget, last, value, false);
  }

  private @Nullable CbLinkedListNode<T> search(
      Budget budget, @Nullable CbLinkedListNode<T> from, T value, boolean forward) {
    CbLinkedListNode<T> node = from;
    while (node != null && !Values.equal(budget, itemType(), node.get_Value(), value)) {
      budget.step();
      node = forward ? node.next : node.previous;
    }
    return node;
  }

  @Override
  public boolean isReadOnly(Budget budget) {
    return false;
  }

  @Override
  public void addItem(Budget budget, T item) {
    AddLast(budget, item);
  }

  @Override
  @Signature("bool Remove(T value)")
  public boolean removeItem(Budget budget, T value) {
    CbLinkedListNode<T> node = Find(budget, value);
    if (node != null) {
      Remove(node);
    }
    return node != null;
  }

  @Override
  @Signature("void Clear()")
  public void clearItems(Budget budget) {
    budget.steps(size);
    while (first != null) {
      Remove(first);
    }
    version++;
  }

  @Override
  @Signature("void CopyTo(T[] array, int index)")
  public void copyItems(Budget budget, @Nullable Object array, int index) {
    super.copyItems(budget, array, index);
  }

  @Override
  public final int size() {
    return size;
  }

  @Override
  public final Iterator<T> iterator() {
    return new Iterator<T>() {
      private int expectedVersion = version;
      private @Nullable CbLinkedListNode<T> next = first;
      private @Nullable CbLinkedListNode<T> given;

      @Override
      public boolean hasNext() {
        Require.unchanged(version, expectedVersion);
        return next != null;
      }

      @Override
      public T next() {
        if (!hasNext() || next == null) {
          throw new NoSuchElementException();
        }
        given = next;
        next = given.next;
        return given.get_Value();
      }

      @Override
      public void remove() {
        if (given == null) {
          throw new IllegalStateException();
        }
        Require.unchanged(version, expectedVersion);
        Remove(given);
        given = null;
        expectedVersion = version;
      }
    };
  }
}
