package org.cblang.internal.library.collections;

import java.util.Iterator;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** {@code System.Collections.ArrayList}. */
@SuppressWarnings("NullAway") // It does not see that a type argument is nullable.
public final class CbArrayList implements Iterable<@Nullable Object> {
  private final CbList<@Nullable Object> items = new CbList<>(Sequences.OF_OBJECTS);

  public CbArrayList() {}

  public CbArrayList(int capacity) {
    Require.notNegative(capacity, "capacity");
  }

  public CbArrayList(Budget budget, Object collection) {
    AddRange(budget, collection);
  }

  public int get_Count() {
    return items.get_Count();
  }

  public @Nullable Object get_Item(int index) {
    return items.get_Item(index);
  }

  public void set_Item(int index, @Nullable Object item) {
    items.set_Item(index, item);
  }

  public int Add(Budget budget, @Nullable Object item) {
    items.Add(budget, item);
    return items.size() - 1;
  }

  public void AddRange(Budget budget, Object collection) {
    InsertRange(budget, items.size(), collection);
  }

  public void Insert(Budget budget, int index, @Nullable Object item) {
    items.Insert(budget, index, item);
  }

  public void InsertRange(Budget budget, int index, Object collection) {
    items.insertAll(budget, index, collection);
  }

  public void Remove(Budget budget, @Nullable Object item) {
    items.Remove(budget, item);
  }

  public void RemoveAt(Budget budget, int index) {
    items.RemoveAt(budget, index);
  }

  public void RemoveRange(Budget budget, int index, int count) {
    items.RemoveRange(budget, index, count);
  }

  public void Clear(Budget budget) {
    items.Clear(budget);
  }

  public boolean Contains(Budget budget, @Nullable Object item) {
    return items.Contains(budget, item);
  }

  public int IndexOf(Budget budget, @Nullable Object item) {
    return items.IndexOf(budget, item);
  }

  public int IndexOf(Budget budget, @Nullable Object item, int start) {
    return items.IndexOf(budget, item, start);
  }

  public int LastIndexOf(Budget budget, @Nullable Object item) {
    return items.LastIndexOf(budget, item);
  }

  public int BinarySearch(Budget budget, @Nullable Object item) {
    return items.BinarySearch(budget, item);
  }

  public void Sort(Budget budget) {
    items.Sort(budget);
  }

  public void Reverse(Budget budget) {
    items.Reverse(budget);
  }

  public @Nullable Object[] ToArray(Budget budget) {
    return items.ToArray(budget);
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return items.iterator();
  }

  @Override
  public String toString() {
    return Text.typeName(getClass());
  }
}
