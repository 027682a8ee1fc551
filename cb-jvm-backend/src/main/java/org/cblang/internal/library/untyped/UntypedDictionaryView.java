package org.cblang.internal.library.untyped;

import org.cblang.internal.library.sequences.IDictionary;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.MutableStruct;
import org.cblang.internal.runtime.types.RuntimeType;
import org.jspecify.annotations.Nullable;

/** A generic dictionary, as one of objects that checks what is put into it. */
final class UntypedDictionaryView extends UntypedCollectionView implements UntypedDictionary {
  private final IDictionary<Object, Object> map;
  private final RuntimeType keyType;
  private final RuntimeType valueType;

  UntypedDictionaryView(Object value) {
    super(value);
    map = Items.cast(items());
    keyType = items().libraryType().argument(0);
    valueType = items().libraryType().argument(1);
  }

  private boolean isKey(@Nullable Object key) {
    return keyType.isInstance(Require.notNull(key, "key"));
  }

  @Override
  public @Nullable Object valueOrNull(Budget budget, @Nullable Object key) {
    Object value = isKey(key) ? map.find(budget, Items.cast(key)) : null;
    return value == Items.MISSING ? null : MutableStruct.boxed(value);
  }

  @Override
  public void setEntry(Budget budget, @Nullable Object key, @Nullable Object value) {
    map.setValue(budget, typed(key, keyType, "key"), typed(value, valueType, "value"));
  }

  @Override
  public Object untypedKeys(Budget budget) {
    return map.keyItems(budget);
  }

  @Override
  public Object untypedValues(Budget budget) {
    return map.valueItems(budget);
  }

  @Override
  public boolean isFixedDictionary(Budget budget) {
    return map.isReadOnly(budget);
  }

  @Override
  public boolean isReadOnlyDictionary(Budget budget) {
    return map.isReadOnly(budget);
  }

  @Override
  public void addEntry(Budget budget, @Nullable Object key, @Nullable Object value) {
    map.addValue(budget, typed(key, keyType, "key"), typed(value, valueType, "value"));
  }

  @Override
  public void clearEntries(Budget budget) {
    map.clearItems(budget);
  }

  @Override
  public boolean containsEntry(Budget budget, @Nullable Object key) {
    return isKey(key) && map.ContainsKey(budget, Items.cast(key));
  }

  @Override
  public void removeEntry(Budget budget, @Nullable Object key) {
    if (isKey(key)) {
      map.removeKey(budget, Items.cast(key));
    }
  }

  @Override
  public DictionaryEnumerator entryEnumerator(Budget budget) {
    Costs.collection(budget);
    return new EntryEnumerator(map.GetEnumerator(budget));
  }
}
