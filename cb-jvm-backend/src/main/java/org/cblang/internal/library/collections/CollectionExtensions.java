package org.cblang.internal.library.collections;

import java.util.List;
import java.util.Map;
import org.cblang.internal.library.sequences.DictionaryBase;
import org.cblang.internal.library.sequences.IDictionary;
import org.cblang.internal.library.sequences.IReadOnlyDictionary;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Cell;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The extension methods of the collection interfaces. */
public final class CollectionExtensions {
  private CollectionExtensions() {}

  @Signature(
      "static TValue GetValueOrDefault<TKey, TValue>(this IReadOnlyDictionary<TKey, TValue> dictionary, TKey key)")
  public static @Nullable Object getValueOrDefault(
      Budget budget,
      RuntimeType keyType,
      RuntimeType valueType,
      Iterable<?> dictionary,
      Object key) {
    return getValueOr(budget, dictionary, key, valueType.defaultValue());
  }

  @Signature(
      "static TValue GetValueOrDefault<TKey, TValue>(this IReadOnlyDictionary<TKey, TValue> dictionary, TKey key, TValue defaultValue)")
  public static @Nullable Object getValueOr(
      Budget budget, Iterable<?> dictionary, Object key, @Nullable Object defaultValue) {
    IReadOnlyDictionary<Object, Object> map =
        Items.cast(IReadOnlyDictionary.of(Require.notNull(dictionary, "dictionary")));
    if (map instanceof DictionaryBase<Object, Object> own) {
      Object found = own.find(budget, key);
      return found == Items.MISSING ? defaultValue : found;
    }
    Ref<Object> value = new Cell<>(Items.cast(defaultValue));
    return map.tryReadValue(budget, key, value) ? value.get() : defaultValue;
  }

  @Signature(
      "static bool TryAdd<TKey, TValue>(this IDictionary<TKey, TValue> dictionary, TKey key, TValue value)")
  public static boolean tryAdd(Budget budget, Map<?, ?> dictionary, Object key, Object value) {
    IDictionary<Object, Object> map = dictionary(dictionary);
    boolean isNew = !map.ContainsKey(budget, key);
    if (isNew) {
      map.addValue(budget, key, value);
    }
    return isNew;
  }

  @Signature(
      "static bool Remove<TKey, TValue>(this IDictionary<TKey, TValue> dictionary, TKey key, out TValue value)")
  public static boolean remove(
      Budget budget,
      RuntimeType keyType,
      RuntimeType valueType,
      Map<?, ?> dictionary,
      Object key,
      Ref<Object> value) {
    IDictionary<Object, Object> map = dictionary(dictionary);
    Object found = map.find(budget, key);
    if (found != Items.MISSING) {
      map.removeKey(budget, key);
    }
    return Items.give(found, valueType, value);
  }

  @Signature("static ReadOnlyCollection<T> AsReadOnly<T>(this IList<T> list)")
  public static CbReadOnlyCollection<?> asReadOnly(Budget budget, RuntimeType item, List<?> list) {
    return CbReadOnlyCollection.over(budget, item, list);
  }

  @Signature(
      "static ReadOnlyDictionary<TKey, TValue> AsReadOnly<TKey, TValue>(this IDictionary<TKey, TValue> dictionary)")
  public static CbReadOnlyDictionary<?, ?> asReadOnly(
      Budget budget, RuntimeType keyType, RuntimeType valueType, Map<?, ?> dictionary) {
    Costs.collection(budget);
    return new CbReadOnlyDictionary<>(
        RuntimeType.of(CbReadOnlyDictionary.class, keyType, valueType), dictionary);
  }

  /** .NET has this only for the read-only interface, which the type of a host's map lacks. */
  public static final class OfDictionary {
    private OfDictionary() {}

    @Signature("TValue GetValueOrDefault(TKey key)")
    public static @Nullable Object getValueOrDefault(
        Budget budget, RuntimeType type, Map<?, ?> dictionary, Object key) {
      return getValueOr(budget, dictionary, key, type.argument(1).defaultValue());
    }

    @Signature("TValue GetValueOrDefault(TKey key, TValue defaultValue)")
    public static @Nullable Object getValueOr(
        Budget budget, Map<?, ?> dictionary, Object key, @Nullable Object defaultValue) {
      Object found = dictionary(dictionary).find(budget, key);
      return found == Items.MISSING ? defaultValue : found;
    }
  }

  static IDictionary<Object, Object> dictionary(@Nullable Map<?, ?> argument) {
    return Items.cast(IDictionary.of(Require.notNull(argument, "dictionary")));
  }
}
