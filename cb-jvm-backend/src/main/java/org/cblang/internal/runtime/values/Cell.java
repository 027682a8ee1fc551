package org.cblang.internal.runtime.values;

import org.jspecify.annotations.Nullable;

/** A variable that lives on its own. */
public final class Cell<T extends @Nullable Object> extends Ref<T> {
  public T value;

  public Cell(T value) {
    this.value = value;
  }

  @Override
  public T get() {
    return value;
  }

  @Override
  public void set(T value) {
    this.value = value;
  }
}
