package org.cblang.internal.library.sorted;

import java.util.Iterator;
import org.cblang.internal.exception.CbInvalidOperationException;
import org.cblang.internal.library.collections.CbList;
import org.cblang.internal.library.core.IComparer;
import org.cblang.internal.library.core.IEqualityComparer;
import org.cblang.internal.library.hashing.CbEqualityComparer;
import org.cblang.internal.library.ordering.CbComparer;
import org.cblang.internal.library.ordering.Order;
import org.cblang.internal.library.sequences.CollectionBase;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.MappedIterator;
import org.cblang.internal.library.sequences.Walk;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.tuples.ValueTuple2;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.names.ClassNames;
import org.cblang.internal.runtime.types.Reified;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * {@code PriorityQueue<TElement, TPriority>}. It is a heap with four children to a node, as .NET's
 * is, so that equal priorities leave in the same order.
 */
@Signature("class System.Collections.Generic.PriorityQueue<TElement, TPriority>")
public class CbPriorityQueue<TElement extends @Nullable Object, TPriority extends @Nullable Object>
    implements Reified {
  private static final int ARITY = 4;

  private final RuntimeType type;
  private final @Nullable IComparer<TPriority> comparer;
  private final Order order;
  private final CbList<TElement> elements;
  private final CbList<TPriority> priorities;

  public CbPriorityQueue(Budget budget, RuntimeType type) {
    this(budget, type, 0, null);
  }

  public CbPriorityQueue(Budget budget, RuntimeType type, int initialCapacity) {
    this(budget, type, initialCapacity, null);
  }

  public CbPriorityQueue(Budget budget, RuntimeType type, @Nullable IComparer<TPriority> comparer) {
    this(budget, type, 0, comparer);
  }

  public CbPriorityQueue(
      Budget budget,
      RuntimeType type,
      int initialCapacity,
      @Nullable IComparer<TPriority> comparer) {
    this.type = type;
    this.comparer = comparer;
    order = Order.of(comparer, type.argument(1));
    elements = CbList.of(budget, type.argument(0));
    priorities = CbList.of(budget, type.argument(1));
    EnsureCapacity(budget, Require.notNegative(initialCapacity, "initialCapacity"));
  }

  @Signature(
      "new(IEnumerable<(TElement Element, TPriority Priority)> items, IComparer<TPriority> comparer = null)")
  public CbPriorityQueue(
      Budget budget, RuntimeType type, Iterable<?> items, @Nullable IComparer<TPriority> comparer) {
    this(budget, type, 0, comparer);
    enqueueAll(budget, items, "items", Items.MISSING);
  }

  public int get_Count() {
    return elements.size();
  }

  public int get_Capacity() {
    return elements.get_Capacity();
  }

  public IComparer<TPriority> get_Comparer() {
    return Items.cast(CbComparer.orDefault(comparer, type.argument(1)));
  }

  @Signature("IReadOnlyCollection<(TElement Element, TPriority Priority)> UnorderedItems { get; }")
  public Iterable<?> unorderedItems(Budget budget) {
    Costs.collection(budget);
    RuntimeType pair = RuntimeType.of(ValueTuple2.class, type.argument(0), type.argument(1));
    Costs.collection(budget);
    return new CollectionBase<Object>(RuntimeType.of(CollectionBase.class, pair)) {
      private static final long serialVersionUID = 1;

      @Override
      public int size() {
        return elements.size();
      }

      @Override
      public Iterator<Object> iterator() {
        return new MappedIterator<TElement, Object>(MappedIterator.readOnly(elements.iterator())) {
          private int next;

          @Override
          protected Object project(TElement element) {
            Costs.object(Budget.current());
            return new ValueTuple2<>(pair, element, priorities.get(next++));
          }
        };
      }
    };
  }

  public int EnsureCapacity(Budget budget, int capacity) {
    priorities.EnsureCapacity(budget, capacity);
    return elements.EnsureCapacity(budget, capacity);
  }

  public void TrimExcess(Budget budget) {
    elements.TrimExcess(budget);
    priorities.TrimExcess(budget);
  }

  public void Clear(Budget budget) {
    elements.clearItems(budget);
    priorities.clearItems(Budget.NONE);
  }

  public void Enqueue(Budget budget, TElement element, TPriority priority) {
    append(budget, element, priority);
    raise(budget, get_Count() - 1);
  }

  @Signature("void EnqueueRange(IEnumerable<(TElement Element, TPriority Priority)> items)")
  public void enqueueRange(Budget budget, Iterable<?> items) {
    enqueueAll(budget, items, "items", Items.MISSING);
  }

  public void EnqueueRange(Budget budget, Iterable<TElement> elements, TPriority priority) {
    enqueueAll(budget, elements, "elements", priority);
  }

  /** Takes elements of one priority, or pairs if that is missing. */
  private void enqueueAll(
      Budget budget, Iterable<?> source, String name, @Nullable Object priority) {
    boolean wasEmpty = elements.isEmpty();
    try (Walk items = Walk.over(budget, source, name)) {
      while (items.next()) {
        Object item = items.item();
        if (priority == Items.MISSING) {
          ValueTuple2<?, ?> pair = Items.cast(item);
          append(budget, pair.item(0), pair.item(1));
        } else {
          append(budget, item, priority);
        }
        if (!wasEmpty) {
          raise(budget, get_Count() - 1);
        }
      }
    }
    for (int node = (get_Count() - 2) / ARITY; wasEmpty && node >= 0; node--) {
      lower(budget, node);
    }
  }

  private void append(Budget budget, @Nullable Object element, @Nullable Object priority) {
    EnsureCapacity(budget, get_Count() + 1);
    elements.addItem(budget, Items.cast(element));
    priorities.addItem(budget, Items.cast(priority));
  }

  public TElement Peek() {
    if (elements.isEmpty()) {
      throw new CbInvalidOperationException("Queue empty.");
    }
    return elements.get(0);
  }

  @Signature("bool TryPeek(out TElement element, out TPriority priority)")
  public boolean tryPeek(Ref<TElement> element, Ref<TPriority> priority) {
    return give(elements.isEmpty() ? -1 : 0, element, priority);
  }

  private boolean give(int node, Ref<TElement> element, Ref<TPriority> priority) {
    Items.give(node < 0 ? Items.MISSING : elements.get(node), type.argument(0), element);
    return Items.give(node < 0 ? Items.MISSING : priorities.get(node), type.argument(1), priority);
  }

  public TElement Dequeue(Budget budget) {
    TElement first = Peek();
    replaceByLast(0);
    lower(budget, 0);
    return first;
  }

  @Signature("bool TryDequeue(out TElement element, out TPriority priority)")
  public boolean tryDequeue(Budget budget, Ref<TElement> element, Ref<TPriority> priority) {
    boolean found = tryPeek(element, priority);
    if (found) {
      Dequeue(budget);
    }
    return found;
  }

  public TElement EnqueueDequeue(Budget budget, TElement element, TPriority priority) {
    return elements.isEmpty() || order.compare(budget, priority, priorities.get(0)) <= 0
        ? element
        : DequeueEnqueue(budget, element, priority);
  }

  public TElement DequeueEnqueue(Budget budget, TElement element, TPriority priority) {
    TElement first = Peek();
    elements.setItem(budget, 0, element);
    priorities.setItem(budget, 0, priority);
    lower(budget, 0);
    return first;
  }

  @Signature(
      "bool Remove(TElement element, out TElement removedElement, out TPriority priority, IEqualityComparer<TElement> equalityComparer = null)")
  public boolean remove(
      Budget budget,
      TElement element,
      Ref<TElement> removedElement,
      Ref<TPriority> priority,
      @Nullable IEqualityComparer<TElement> equalityComparer) {
    for (int node = 0; node < get_Count(); node++) {
      budget.step();
      if (CbEqualityComparer.equal(
          budget, equalityComparer, type.argument(0), element, elements.get(node))) {
        give(node, removedElement, priority);
        replaceByLast(node);
        if (node < get_Count() && !raise(budget, node)) {
          lower(budget, node);
        }
        return true;
      }
    }
    return give(-1, removedElement, priority);
  }

  private void replaceByLast(int node) {
    int last = get_Count() - 1;
    swap(node, last);
    elements.removeItemAt(Budget.NONE, last);
    priorities.removeItemAt(Budget.NONE, last);
  }

  /** Moves a node towards the root as far as it belongs, and returns whether it moved. */
  private boolean raise(Budget budget, int start) {
    int node = start;
    while (node > 0 && compare(budget, node, (node - 1) / ARITY) < 0) {
      swap(node, (node - 1) / ARITY);
      node = (node - 1) / ARITY;
    }
    return node != start;
  }

  private void lower(Budget budget, int start) {
    int node = start;
    while ((long) node * ARITY + 1 < get_Count()) {
      int least = node * ARITY + 1;
      int end = Math.min(least + ARITY, get_Count());
      for (int child = least + 1; child < end; child++) {
        if (compare(budget, child, least) < 0) {
          least = child;
        }
      }
      if (compare(budget, node, least) <= 0) {
        return;
      }
      swap(node, least);
      node = least;
    }
  }

  private int compare(Budget budget, int one, int other) {
    return order.compare(budget, priorities.get(one), priorities.get(other));
  }

  private void swap(int one, int other) {
    elements.set(one, elements.set(other, elements.get(one)));
    priorities.set(one, priorities.set(other, priorities.get(one)));
  }

  @Override
  public RuntimeType runtimeType() {
    return ClassNames.isScripts(getClass()) ? RuntimeType.of(getClass()) : type;
  }

  @Override
  public String toString() {
    return runtimeType().toString();
  }
}
