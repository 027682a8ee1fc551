package org.cblang.internal.library.collections;

import java.util.Iterator;
import java.util.List;
import org.cblang.internal.library.sequences.IEnumerator;
import org.cblang.internal.library.sequences.IList;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.ListBase;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A list for a script to derive from: each change goes through one of four virtual methods. */
@Signature("class System.Collections.ObjectModel.Collection<T> : IList<T>, IReadOnlyList<T>, IList")
@SuppressWarnings("serial") // A list of the JDK's is written in its place.
public class CbCollection<T extends @Nullable Object> extends ListBase<T> {
  private final List<T> given;
  private final IList<T> list;

  public CbCollection(Budget budget, RuntimeType type) {
    this(type, CbList.<T>of(budget, type.argument(0)));
  }

  public CbCollection(RuntimeType type, List<T> list) {
    super(type);
    given = Require.notNull(list, "list");
    this.list = Items.<IList<T>>cast(IList.of(list));
  }

  /** Collections may wrap each other to any depth, so each level costs a step. */
  private IList<T> inner(Budget budget) {
    budget.step();
    return list;
  }

  @Signature("protected IList<T> Items { get; }")
  protected final List<T> items() {
    return given;
  }

  @Signature("protected void InsertItem(int index, T item)")
  protected void onInsert(Budget budget, int index, T item) {
    inner(budget).insertItem(budget, index, item);
  }

  @Signature("protected void SetItem(int index, T item)")
  protected void onSet(Budget budget, int index, T item) {
    inner(budget).setItem(budget, index, item);
  }

  @Signature("protected void RemoveItem(int index)")
  protected void onRemove(Budget budget, int index) {
    inner(budget).removeItemAt(budget, index);
  }

  @Signature("protected void ClearItems()")
  protected void onClear(Budget budget) {
    inner(budget).clearItems(budget);
  }

  /** Returns the count, if the list may be changed. */
  private int countToChange(Budget budget) {
    if (isReadOnly(budget)) {
      throw Items.readOnly(this);
    }
    return get_Count(budget);
  }

  @Override
  @Signature("T this[int index] { set; }")
  public final void setItem(Budget budget, int index, T value) {
    onSet(budget, Require.index(index, countToChange(budget), "index"), value);
  }

  @Override
  @Signature("void Add(T item)")
  public final void addItem(Budget budget, T item) {
    onInsert(budget, countToChange(budget), item);
  }

  @Override
  @Signature("void Insert(int index, T item)")
  public final void insertItem(Budget budget, int index, T item) {
    onInsert(budget, Require.position(index, countToChange(budget), "index"), item);
  }

  @Override
  @Signature("bool Remove(T item)")
  public final boolean removeItem(Budget budget, T item) {
    int index = countToChange(budget) == 0 ? -1 : IndexOf(budget, item);
    if (index >= 0) {
      onRemove(budget, index);
    }
    return index >= 0;
  }

  @Override
  @Signature("void RemoveAt(int index)")
  public final void removeItemAt(Budget budget, int index) {
    onRemove(budget, Require.index(index, countToChange(budget), "index"));
  }

  @Override
  @Signature("void Clear()")
  public final void clearItems(Budget budget) {
    countToChange(budget);
    onClear(budget);
  }

  @Override
  public final boolean isReadOnly(Budget budget) {
    return inner(budget).isReadOnly(budget);
  }

  @Override
  public final int get_Count(Budget budget) {
    return inner(budget).get_Count(budget);
  }

  @Override
  public final T get_Item(Budget budget, int index) {
    return inner(budget).get_Item(budget, index);
  }

  @Override
  public final int IndexOf(Budget budget, T item) {
    return inner(budget).IndexOf(budget, item);
  }

  @Override
  public final IEnumerator<T> GetEnumerator(Budget budget) {
    return inner(budget).GetEnumerator(budget);
  }

  @Override
  public final int size() {
    return get_Count(Budget.current());
  }

  /**
   * Follows the inner list's iterator, which notices a change, but removes through the virtual
   * method.
   */
  @Override
  public final Iterator<T> iterator() {
    return new Iterator<T>() {
      private Iterator<T> items = list.iterator();
      private int next;
      private boolean canRemove;

      @Override
      public boolean hasNext() {
        return items.hasNext();
      }

      @Override
      public T next() {
        T item = items.next();
        next++;
        canRemove = true;
        return item;
      }

      @Override
      public void remove() {
        if (!canRemove) {
          throw new IllegalStateException();
        }
        CbCollection.this.remove(--next);
        canRemove = false;
        items = list.listIterator(next);
      }
    };
  }
}
