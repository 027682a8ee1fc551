package org.cblang.internal.lower.link;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table of a program's symbols, over that of its shared code, which it never changes. */
public final class Layered<K, V> {
  private final Map<K, V> own = new HashMap<>();
  private final @Nullable Layered<K, V> shared;

  Layered(@Nullable Layered<K, V> shared) {
    this.shared = shared;
  }

  public @Nullable V get(K key) {
    V value = own.get(key);
    return value == null && shared != null ? shared.get(key) : value;
  }

  public boolean containsKey(K key) {
    return get(key) != null;
  }

  public void put(K key, V value) {
    own.put(key, value);
  }

  public int size() {
    return own.size() + (shared == null ? 0 : shared.size());
  }
}
