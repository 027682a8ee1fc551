package org.cblang.internal.library.sequences;

import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.JavaObjectMethods;
import org.cblang.internal.runtime.types.Reified;
import org.cblang.internal.runtime.types.RuntimeType;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** An entry of a dictionary. */
@Signature("readonly struct System.Collections.Generic.KeyValuePair<TKey, TValue>")
public final class CbKeyValuePair<TKey extends @Nullable Object, TValue extends @Nullable Object>
    implements Reified, Text.Budgeted, JavaObjectMethods.Composite {
  private final RuntimeType type;
  private final TKey key;
  private final TValue value;

  private CbKeyValuePair(RuntimeType type, TKey key, TValue value) {
    this.type = type;
    this.key = key;
    this.value = value;
  }

  public CbKeyValuePair(Budget budget, RuntimeType type, TKey key, TValue value) {
    this(type, key, value);
    Costs.object(budget);
  }

  /** Makes a pair for an enumeration, which is not charged: most are garbage at once. */
  public static <TKey extends @Nullable Object, TValue extends @Nullable Object>
      CbKeyValuePair<TKey, TValue> passing(
          RuntimeType type, @Nullable Object key, @Nullable Object value) {
    return new CbKeyValuePair<>(type, Items.<TKey>cast(key), Items.<TValue>cast(value));
  }

  public static CbKeyValuePair<?, ?> defaultValue(RuntimeType type) {
    return passing(type, type.argument(0).defaultValue(), type.argument(1).defaultValue());
  }

  public static RuntimeType typeOf(RuntimeType key, RuntimeType value) {
    return RuntimeType.of(CbKeyValuePair.class, key, value);
  }

  public TKey get_Key() {
    return key;
  }

  public TValue get_Value() {
    return value;
  }

  @Signature("void Deconstruct(out TKey key, out TValue value)")
  public void deconstruct(Ref<TKey> key, Ref<TValue> value) {
    key.set(this.key);
    value.set(this.value);
  }

  @Override
  public RuntimeType runtimeType() {
    return type;
  }

  @Override
  public String text(Budget budget) {
    return text(budget, key, value);
  }

  public static String text(Budget budget, @Nullable Object key, @Nullable Object value) {
    int nested = budget.nest();
    String keyText = Text.of(budget, key);
    String valueText = Text.of(budget, value);
    budget.unnest(nested);
    Costs.text(budget, (long) keyText.length() + valueText.length());
    return "[" + keyText + ", " + valueText + "]";
  }

  @Override
  public boolean isEqual(Budget budget, @Nullable Object other) {
    return other instanceof CbKeyValuePair<?, ?> pair
        && Values.equal(budget, key, pair.key)
        && Values.equal(budget, value, pair.value);
  }

  @Override
  public int hash(Budget budget) {
    return 31 * Values.hash(budget, key) + Values.hash(budget, value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return JavaObjectMethods.areEqual(this, other);
  }

  @Override
  public int hashCode() {
    return JavaObjectMethods.hashCodeOf(this);
  }

  @Override
  public String toString() {
    return JavaObjectMethods.textOf(this);
  }

  /** The class of the same name that is not generic. */
  @Signature("static class System.Collections.Generic.KeyValuePair")
  public static final class Factory {
    private Factory() {}

    @Signature("static KeyValuePair<TKey, TValue> Create<TKey, TValue>(TKey key, TValue value)")
    public static CbKeyValuePair<?, ?> create(
        Budget budget,
        RuntimeType keyType,
        RuntimeType valueType,
        @Nullable Object key,
        @Nullable Object value) {
      Costs.object(budget);
      return passing(typeOf(keyType, valueType), key, value);
    }
  }
}
