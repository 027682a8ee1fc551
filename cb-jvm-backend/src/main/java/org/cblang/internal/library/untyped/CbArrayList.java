package org.cblang.internal.library.untyped;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.library.collections.CbList;
import org.cblang.internal.library.collections.ListSearch;
import org.cblang.internal.library.core.CbCloneable;
import org.cblang.internal.library.core.UntypedComparer;
import org.cblang.internal.library.ordering.Order;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.sequences.UntypedEnumerator;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A list of objects, or a range of one, which writes through. */
@Signature("class System.Collections.ArrayList : IList, ICloneable")
public class CbArrayList extends ObjectCollection implements UntypedList, CbCloneable {
  private final CbList<Object> items;

  /** The list of which this is a range, if it is one. */
  private final @Nullable CbArrayList whole;

  private final int start;
  private int rangeSize;
  private int rangeVersion;

  public CbArrayList(Budget budget) {
    this(budget, 0);
  }

  public CbArrayList(Budget budget, int capacity) {
    this(CbList.of(budget, RuntimeType.OBJECT), null, 0, 0);
    items.EnsureCapacity(budget, capacity);
  }

  public CbArrayList(Budget budget, Object c) {
    this(read(budget, c, "c"), null, 0, 0);
  }

  private CbArrayList(CbList<Object> items, @Nullable CbArrayList whole, int start, int size) {
    this.items = items;
    this.whole = whole;
    this.start = start;
    rangeSize = size;
    rangeVersion = items.version();
  }

  @Signature("static implicit operator IEnumerable<object>(ArrayList list)")
  public static Iterable<?> asSequence(CbArrayList list) {
    return list;
  }

  public static CbArrayList Repeat(Budget budget, @Nullable Object value, int count) {
    CbArrayList list = new CbArrayList(budget, Require.notNegative(count, "count"));
    for (int i = 0; i < count; i++) {
      list.addObject(budget, value);
    }
    return list;
  }

  @Override
  final int size() {
    if (whole == null) {
      return items.size();
    }
    Require.unchanged(items.version(), rangeVersion);
    return rangeSize;
  }

  /** Tells this range, and those that it is a range of, about a change that was made through it. */
  private void changed(Budget budget, int growth) {
    for (CbArrayList range = this; range.whole != null; range = range.whole) {
      budget.step();
      range.rangeSize += growth;
      range.rangeVersion = items.version();
    }
  }

  /** Checks a part of this list, and returns where it starts among all items. */
  private int part(int index, int count) {
    Require.range(index, count, size());
    return start + index;
  }

  public int get_Capacity() {
    return items.get_Capacity();
  }

  public void set_Capacity(Budget budget, int value) {
    items.set_Capacity(budget, value);
  }

  public void TrimToSize(Budget budget) {
    items.set_Capacity(budget, items.size());
  }

  @Override
  @Signature("object this[int index] { get; }")
  public @Nullable Object objectAt(Budget budget, int index) {
    return items.get(start + Require.index(index, size(), "index"));
  }

  @Override
  @Signature("object this[int index] { set; }")
  public void setObject(Budget budget, int index, @Nullable Object value) {
    items.setItem(budget, start + Require.index(index, size(), "index"), Items.cast(value));
    changed(budget, 0);
  }

  @Override
  @Signature("bool IsFixedSize { get; }")
  public boolean isFixedList(Budget budget) {
    return false;
  }

  @Override
  @Signature("bool IsReadOnly { get; }")
  public boolean isReadOnlyList(Budget budget) {
    return false;
  }

  @Override
  @Signature("int Add(object value)")
  public int addObject(Budget budget, @Nullable Object value) {
    insertObject(budget, size(), value);
    return size() - 1;
  }

  public void AddRange(Budget budget, Object c) {
    InsertRange(budget, size(), c);
  }

  @Override
  @Signature("void Insert(int index, object value)")
  public void insertObject(Budget budget, int index, @Nullable Object value) {
    items.insertItem(budget, start + Require.position(index, size(), "index"), Items.cast(value));
    changed(budget, 1);
  }

  public void InsertRange(Budget budget, int index, Object c) {
    CbList<Object> added = read(budget, c, "c");
    items.InsertRange(budget, start + Require.position(index, size(), "index"), added);
    changed(budget, added.size());
  }

  public void SetRange(Budget budget, int index, Object c) {
    CbList<Object> values = read(budget, c, "c");
    Require.position(index, size() - values.size(), "index");
    for (int i = 0; i < values.size(); i++) {
      setObject(budget, index + i, values.get(i));
    }
  }

  @Override
  @Signature("void Remove(object obj)")
  public void removeObject(Budget budget, @Nullable Object obj) {
    int index = indexOfObject(budget, obj);
    if (index >= 0) {
      removeObjectAt(budget, index);
    }
  }

  @Override
  @Signature("void RemoveAt(int index)")
  public void removeObjectAt(Budget budget, int index) {
    RemoveRange(budget, Require.index(index, size(), "index"), 1);
  }

  public void RemoveRange(Budget budget, int index, int count) {
    items.RemoveRange(budget, part(index, count), count);
    changed(budget, -count);
  }

  @Override
  @Signature("void Clear()")
  public void clearObjects(Budget budget) {
    RemoveRange(budget, 0, size());
  }

  @Override
  @Signature("bool Contains(object item)")
  public boolean containsObject(Budget budget, @Nullable Object item) {
    return indexOfObject(budget, item) >= 0;
  }

  @Override
  @Signature("int IndexOf(object value)")
  public int indexOfObject(Budget budget, @Nullable Object value) {
    return IndexOf(budget, value, 0);
  }

  public int IndexOf(Budget budget, @Nullable Object value, int startIndex) {
    return IndexOf(budget, value, startIndex, size() - startIndex);
  }

  public int IndexOf(Budget budget, @Nullable Object value, int startIndex, int count) {
    return ListSearch.indexOf(budget, shown(), RuntimeType.OBJECT, value, startIndex, count);
  }

  public int LastIndexOf(Budget budget, @Nullable Object value) {
    return LastIndexOf(budget, value, size() - 1);
  }

  public int LastIndexOf(Budget budget, @Nullable Object value, int startIndex) {
    return LastIndexOf(budget, value, startIndex, startIndex + 1);
  }

  public int LastIndexOf(Budget budget, @Nullable Object value, int startIndex, int count) {
    return ListSearch.lastIndexOf(budget, shown(), RuntimeType.OBJECT, value, startIndex, count);
  }

  public int BinarySearch(Budget budget, @Nullable Object value) {
    return BinarySearch(budget, value, null);
  }

  public int BinarySearch(
      Budget budget, @Nullable Object value, @Nullable UntypedComparer comparer) {
    return BinarySearch(budget, 0, size(), value, comparer);
  }

  public int BinarySearch(
      Budget budget,
      int index,
      int count,
      @Nullable Object value,
      @Nullable UntypedComparer comparer) {
    int found = items.search(budget, part(index, count), count, value, Order.ofUntyped(comparer));
    return found >= 0 ? found - start : found + start;
  }

  public void Sort(Budget budget) {
    Sort(budget, null);
  }

  public void Sort(Budget budget, @Nullable UntypedComparer comparer) {
    Sort(budget, 0, size(), comparer);
  }

  public void Sort(Budget budget, int index, int count, @Nullable UntypedComparer comparer) {
    items.sortRange(budget, part(index, count), count, Order.ofUntyped(comparer));
    changed(budget, 0);
  }

  public void Reverse(Budget budget) {
    Reverse(budget, 0, size());
  }

  public void Reverse(Budget budget, int index, int count) {
    items.Reverse(budget, part(index, count), count);
    changed(budget, 0);
  }

  public CbArrayList GetRange(Budget budget, int index, int count) {
    Costs.collection(budget);
    return new CbArrayList(items, this, part(index, count), count);
  }

  public UntypedEnumerator GetEnumerator(Budget budget, int index, int count) {
    return GetRange(budget, index, count).untypedEnumerator(budget);
  }

  @Override
  public Object Clone(Budget budget) {
    return new CbArrayList(budget, this);
  }

  public @Nullable Object[] ToArray(Budget budget) {
    return (Object[]) Items.toArray(budget, RuntimeType.OBJECT, this, size());
  }

  @Signature("Array ToArray(Type type)")
  public Object toArrayOf(Budget budget, RuntimeType type) {
    Object array = RuntimeArrays.create(budget, Require.notNull(type, "type"), size());
    copyToArray(budget, array, 0);
    return array;
  }

  @Signature("void CopyTo(Array array)")
  public void copyToArray(Budget budget, @Nullable Object array) {
    copyToArray(budget, array, 0);
  }

  @Signature("void CopyTo(int index, Array array, int arrayIndex, int count)")
  public void copyToArray(
      Budget budget, int index, @Nullable Object array, int arrayIndex, int count) {
    GetRange(budget, index, count).copyToArray(budget, array, arrayIndex);
  }

  /** Returns the items of this list or range. */
  private List<Object> shown() {
    if (whole == null) {
      return items;
    }
    return new AbstractList<>() {
      @Override
      public Object get(int index) {
        return items.get(start + Objects.checkIndex(index, size()));
      }

      @Override
      public int size() {
        return CbArrayList.this.size();
      }
    };
  }

  @Override
  public final Iterator<@Nullable Object> iterator() {
    return shown().iterator();
  }
}
