package org.cblang.internal.library.untyped;

import java.util.Map;
import org.cblang.internal.library.sequences.Views;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A dictionary of any keys and values. */
@Signature(value = "interface System.Collections.IDictionary : ICollection", erasure = Object.class)
public interface UntypedDictionary extends UntypedCollection {
  static @Nullable UntypedDictionary of(@Nullable Object value) {
    return value == null || value instanceof UntypedDictionary
        ? (UntypedDictionary) value
        : new UntypedDictionaryView(value);
  }

  static boolean adapts(Object value, RuntimeType type) {
    return Views.adaptsUntyped(value, Map.class);
  }

  @Signature("object this[object key] { get; }")
  @Nullable Object valueOrNull(Budget budget, @Nullable Object key);

  @Signature("object this[object key] { set; }")
  void setEntry(Budget budget, @Nullable Object key, @Nullable Object value);

  @Signature("ICollection Keys { get; }")
  Object untypedKeys(Budget budget);

  @Signature("ICollection Values { get; }")
  Object untypedValues(Budget budget);

  @Signature("bool IsFixedSize { get; }")
  boolean isFixedDictionary(Budget budget);

  @Signature("bool IsReadOnly { get; }")
  boolean isReadOnlyDictionary(Budget budget);

  @Signature("void Add(object key, object value)")
  void addEntry(Budget budget, @Nullable Object key, @Nullable Object value);

  @Signature("void Clear()")
  void clearEntries(Budget budget);

  @Signature("bool Contains(object key)")
  boolean containsEntry(Budget budget, @Nullable Object key);

  @Signature("void Remove(object key)")
  void removeEntry(Budget budget, @Nullable Object key);

  @Signature("IDictionaryEnumerator GetEnumerator()")
  DictionaryEnumerator entryEnumerator(Budget budget);
}
