package org.cblang.internal.library.untyped;

import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.sequences.CbKeyValuePair;
import org.cblang.internal.library.sequences.Items;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.JavaObjectMethods;
import org.cblang.internal.runtime.types.MutableStruct;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** An entry of a dictionary that is not generic. */
@Signature("struct System.Collections.DictionaryEntry")
public final class CbDictionaryEntry extends MutableStruct
    implements Text.Budgeted, JavaObjectMethods.Composite {
  public static final CbDictionaryEntry DEFAULT = new CbDictionaryEntry(Budget.NONE, null, null);

  private @Nullable Object key;
  private @Nullable Object value;

  public CbDictionaryEntry(Budget budget, @Nullable Object key, @Nullable Object value) {
    Costs.object(budget);
    this.key = boxed(key);
    this.value = boxed(value);
  }

  public @Nullable Object get_Key() {
    return key;
  }

  public void set_Key(@Nullable Object value) {
    key = value;
  }

  public @Nullable Object get_Value() {
    return value;
  }

  public void set_Value(@Nullable Object value) {
    this.value = value;
  }

  @Signature("void Deconstruct(out object key, out object value)")
  public void deconstruct(Ref<@Nullable Object> key, Ref<@Nullable Object> value) {
    key.set(Items.cast(this.key));
    value.set(Items.cast(this.value));
  }

  @Override
  public String text(Budget budget) {
    return CbKeyValuePair.text(budget, key, value);
  }

  @Override
  public boolean isEqual(Budget budget, @Nullable Object other) {
    return other instanceof CbDictionaryEntry entry
        && Values.equal(budget, key, entry.key)
        && Values.equal(budget, value, entry.value);
  }

  @Override
  public int hash(Budget budget) {
    return Values.hash(budget, key) ^ Values.hash(budget, value);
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
}
