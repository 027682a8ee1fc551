package org.cblang.internal.library.collections;

import org.cblang.internal.library.core.Text;
import org.jspecify.annotations.Nullable;

/** {@code System.Collections.DictionaryEntry}. */
public final class CbDictionaryEntry {
  private final Object key;
  private final @Nullable Object value;

  public CbDictionaryEntry(Object key, @Nullable Object value) {
    this.key = key;
    this.value = value;
  }

  public Object get_Key() {
    return key;
  }

  public @Nullable Object get_Value() {
    return value;
  }

  @Override
  public String toString() {
    return Text.typeName(getClass());
  }
}
