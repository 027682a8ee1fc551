package org.cblang.internal.library.sequences;

import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbKeyNotFoundException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** What dictionaries have in common, given a way to find a key. They are read-only at first. */
@SuppressWarnings("serial") // A map of the JDK's is written in its place.
public abstract class DictionaryBase<TKey extends @Nullable Object, TValue extends @Nullable Object>
    implements IDictionary<TKey, TValue>,
        IReadOnlyDictionary<TKey, TValue>,
        LibraryCollection<CbKeyValuePair<TKey, TValue>>,
        Serializable {
  private final RuntimeType type;
  private @Nullable RuntimeType pairType;

  protected DictionaryBase(RuntimeType type) {
    this.type = type;
  }

  public static CbKeyNotFoundException missingKey(Budget budget, @Nullable Object key) {
    String text = Text.of(budget, key);
    return Details.add(
        new CbKeyNotFoundException(
            Costs.made(budget, "The given key '" + text + "' was not present in the dictionary.")),
        "The key " + shown(key, text) + " is not in the dictionary");
  }

  public static CbArgumentException duplicateKey(Budget budget, @Nullable Object key) {
    String text = Text.of(budget, key);
    return Details.add(
        new CbArgumentException(
            Costs.made(budget, "An item with the same key has already been added. Key: " + text)),
        "The key " + shown(key, text) + " is in the dictionary already");
  }

  private static String shown(@Nullable Object key, String text) {
    return key instanceof String ? Details.quote(text) : Details.brief(text);
  }

  @Override
  public abstract @Nullable Object find(Budget budget, TKey key);

  @Override
  public abstract int size();

  @Override
  public abstract Iterator<CbKeyValuePair<TKey, TValue>> iterator();

  @Override
  public final RuntimeType libraryType() {
    return type;
  }

  @Override
  public final RuntimeType itemType() {
    RuntimeType known = pairType;
    if (known == null) {
      pairType = known = CbKeyValuePair.typeOf(type.argument(0), type.argument(1));
    }
    return known;
  }

  @Override
  public int get_Count(Budget budget) {
    return size();
  }

  @Override
  public TValue get_Item(Budget budget, TKey key) {
    Object value = find(budget, key);
    if (value == Items.MISSING) {
      throw missingKey(budget, key);
    }
    return Items.cast(value);
  }

  @Override
  public boolean ContainsKey(Budget budget, TKey key) {
    return find(budget, key) != Items.MISSING;
  }

  public boolean ContainsValue(Budget budget, TValue value) {
    return Items.indexOf(budget, type.argument(1), valueItems(budget), value) >= 0;
  }

  @Override
  @Signature("bool TryGetValue(TKey key, out TValue value)")
  public boolean tryGetValue(Budget budget, TKey key, Ref<TValue> value) {
    return Items.give(find(budget, key), type.argument(1), value);
  }

  @Override
  public boolean Contains(Budget budget, CbKeyValuePair<TKey, TValue> item) {
    Object value = find(budget, item.get_Key());
    return value != Items.MISSING
        && Values.equal(budget, type.argument(1), value, item.get_Value());
  }

  @Override
  public void copyItems(Budget budget, @Nullable Object array, int arrayIndex) {
    Items.copy(budget, this, size(), array, arrayIndex);
  }

  /** Adds the pairs of a constructor's argument. */
  protected final void addPairs(Budget budget, @Nullable Object source, String name) {
    try (Walk pairs = Walk.over(budget, source, name)) {
      while (pairs.next()) {
        addItem(budget, Items.cast(pairs.item()));
      }
    }
  }

  @Override
  public boolean isReadOnly(Budget budget) {
    return true;
  }

  @Override
  public void setValue(Budget budget, TKey key, TValue value) {
    throw Items.readOnly(this);
  }

  @Override
  public void addValue(Budget budget, TKey key, TValue value) {
    throw Items.readOnly(this);
  }

  @Override
  public boolean removeKey(Budget budget, TKey key) {
    throw Items.readOnly(this);
  }

  @Override
  public void clearItems(Budget budget) {
    throw Items.readOnly(this);
  }

  @Override
  public void addItem(Budget budget, CbKeyValuePair<TKey, TValue> item) {
    addValue(budget, item.get_Key(), item.get_Value());
  }

  @Override
  public boolean removeItem(Budget budget, CbKeyValuePair<TKey, TValue> item) {
    return (isReadOnly(budget) || Contains(budget, item)) && removeKey(budget, item.get_Key());
  }

  @Override
  public TValue readValue(Budget budget, TKey key) {
    return get_Item(budget, key);
  }

  @Override
  public Iterable<TKey> readKeys(Budget budget) {
    return keyItems(budget);
  }

  @Override
  public Iterable<TValue> readValues(Budget budget) {
    return valueItems(budget);
  }

  @Override
  public boolean hasKey(Budget budget, TKey key) {
    return ContainsKey(budget, key);
  }

  @Override
  public boolean tryReadValue(Budget budget, TKey key, Ref<TValue> value) {
    return tryGetValue(budget, key, value);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return JavaAdapters.fits(type.argument(0), key) && IDictionary.super.containsKey(key);
  }

  @Override
  public @Nullable TValue get(@Nullable Object key) {
    return JavaAdapters.fits(type.argument(0), key) ? IDictionary.super.get(key) : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return LibraryCollection.javaEquals(this, other);
  }

  @Override
  public int hashCode() {
    return LibraryCollection.javaHashCode(this);
  }

  @Override
  public String toString() {
    return LibraryCollection.javaText(this);
  }

  protected Object writeReplace() {
    Map<TKey, TValue> copy = new LinkedHashMap<>(this);
    return isReadOnly(Budget.current()) ? Collections.unmodifiableMap(copy) : copy;
  }
}
