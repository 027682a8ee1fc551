package org.cblang.internal.runtime.values;

import org.jspecify.annotations.Nullable;

/** A variable that is passed as {@code ref} or {@code out}. Its value is boxed. */
public abstract class Ref<T extends @Nullable Object> {
  protected Ref() {}

  public abstract T get();

  public abstract void set(T value);
}
