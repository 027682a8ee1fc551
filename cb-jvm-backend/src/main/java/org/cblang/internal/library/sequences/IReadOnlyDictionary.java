package org.cblang.internal.library.sequences;

import java.util.Map;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A dictionary that can be read. */
@Signature(
    value =
        "interface System.Collections.Generic.IReadOnlyDictionary<TKey, TValue> : IReadOnlyCollection<KeyValuePair<TKey, TValue>>",
    erasure = Iterable.class)
public interface IReadOnlyDictionary<TKey extends @Nullable Object, TValue extends @Nullable Object>
    extends IReadOnlyCollection<CbKeyValuePair<TKey, TValue>> {
  static @Nullable IReadOnlyDictionary<?, ?> of(@Nullable Object value) {
    return (IReadOnlyDictionary<?, ?>)
        (value == null || value instanceof IReadOnlyDictionary<?, ?>
            ? value
            : Views.dictionary(value));
  }

  static boolean adapts(Object value, RuntimeType type) {
    return Views.isHosts(value, Map.class);
  }

  @Signature("TValue this[TKey key] { get; }")
  TValue readValue(Budget budget, TKey key);

  @Signature("IEnumerable<TKey> Keys { get; }")
  Iterable<TKey> readKeys(Budget budget);

  @Signature("IEnumerable<TValue> Values { get; }")
  Iterable<TValue> readValues(Budget budget);

  @Signature("bool ContainsKey(TKey key)")
  boolean hasKey(Budget budget, TKey key);

  @Signature("bool TryGetValue(TKey key, out TValue value)")
  boolean tryReadValue(Budget budget, TKey key, Ref<TValue> value);
}
