package org.cblang.internal.library.untyped;

import java.util.List;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A list of any values. */
@Signature(value = "interface System.Collections.IList : ICollection", erasure = Object.class)
public interface UntypedList extends UntypedCollection {
  static @Nullable UntypedList of(@Nullable Object value) {
    return value == null || value instanceof UntypedList
        ? (UntypedList) value
        : new UntypedListView(value);
  }

  static boolean adapts(Object value, RuntimeType type) {
    return Views.isArray(value) || Views.adaptsUntyped(value, List.class);
  }

  @Signature("object this[int index] { get; }")
  @Nullable Object objectAt(Budget budget, int index);

  @Signature("object this[int index] { set; }")
  void setObject(Budget budget, int index, @Nullable Object value);

  @Signature("bool IsFixedSize { get; }")
  boolean isFixedList(Budget budget);

  @Signature("bool IsReadOnly { get; }")
  boolean isReadOnlyList(Budget budget);

  @Signature("int Add(object value)")
  int addObject(Budget budget, @Nullable Object value);

  @Signature("void Clear()")
  void clearObjects(Budget budget);

  @Signature("bool Contains(object value)")
  boolean containsObject(Budget budget, @Nullable Object value);

  @Signature("int IndexOf(object value)")
  int indexOfObject(Budget budget, @Nullable Object value);

  @Signature("void Insert(int index, object value)")
  void insertObject(Budget budget, int index, @Nullable Object value);

  @Signature("void Remove(object value)")
  void removeObject(Budget budget, @Nullable Object value);

  @Signature("void RemoveAt(int index)")
  void removeObjectAt(Budget budget, int index);
}
