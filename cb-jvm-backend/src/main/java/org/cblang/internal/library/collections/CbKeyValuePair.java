package org.cblang.internal.library.collections;

import java.util.Iterator;
import java.util.Map;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** {@code KeyValuePair<K, V>}. */
public final class CbKeyValuePair<K extends @Nullable Object, V extends @Nullable Object>
    implements Text.Budgeted {
  private final K key;
  private final V value;

  public CbKeyValuePair(K key, V value) {
    this.key = key;
    this.value = value;
  }

  public static <K extends @Nullable Object, V extends @Nullable Object>
      Iterator<CbKeyValuePair<K, V>> over(Map<K, V> map) {
    Iterator<Map.Entry<K, V>> entries = map.entrySet().iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return entries.hasNext();
      }

      @Override
      public CbKeyValuePair<K, V> next() {
        Map.Entry<K, V> entry = entries.next();
        return new CbKeyValuePair<>(entry.getKey(), entry.getValue());
      }
    };
  }

  public K get_Key() {
    return key;
  }

  public V get_Value() {
    return value;
  }

  @Override
  public String text(Budget budget) {
    String keyText = Text.of(budget, key);
    String valueText = Text.of(budget, value);
    Costs.text(budget, (long) keyText.length() + valueText.length());
    return "[" + keyText + ", " + valueText + "]";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    // Pairs can nest, and share their parts, so that comparing them takes exponential time.
    Budget budget = Budget.current();
    budget.steps(1);
    return other instanceof CbKeyValuePair<?, ?> pair
        && Values.equal(budget, key, pair.key)
        && Values.equal(budget, value, pair.value);
  }

  @Override
  public int hashCode() {
    Budget.current().steps(1);
    return key == null ? 0 : Values.hash(key);
  }

  @Override
  public String toString() {
    return text(Budget.current());
  }
}
