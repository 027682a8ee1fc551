package org.cblang.internal.runtime.values;

import org.cblang.internal.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** A variable that is passed as {@code ref} or {@code out}. Its value is boxed. */
@SuppressWarnings({"unchecked", "NullAway"}) // Compiled code knows the type of the variable.
public abstract class Ref<T extends @Nullable Object> {
  protected Ref() {}

  public abstract T get();

  public abstract void set(T value);

  // Where a script's struct changes in place, reading and writing it are copies, to be charged.

  public T getStruct(Budget budget) {
    return get();
  }

  public void setStruct(Budget budget, T value) {
    set(value);
  }

  /**
   * Takes a fresh copy of the struct in this variable, and returns the object to change in order to
   * change the variable.
   */
  public T adopt(T copy) {
    set(copy);
    return copy;
  }

  // The commonest primitives need no box where a subclass keeps them as they are.

  public int getInt() {
    return (Integer) get();
  }

  public void setInt(int value) {
    set((T) Integer.valueOf(value));
  }

  public long getLong() {
    return (Long) get();
  }

  public void setLong(long value) {
    set((T) Long.valueOf(value));
  }

  public double getDouble() {
    return (Double) get();
  }

  public void setDouble(double value) {
    set((T) Double.valueOf(value));
  }
}
