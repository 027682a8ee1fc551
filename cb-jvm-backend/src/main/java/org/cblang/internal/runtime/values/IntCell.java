package org.cblang.internal.runtime.values;

/** A variable of type {@code int} that lives on its own. */
public final class IntCell extends Ref<Integer> {
  public int value;

  public IntCell(int value) {
    this.value = value;
  }

  @Override
  public Integer get() {
    return value;
  }

  @Override
  public void set(Integer value) {
    this.value = value;
  }

  @Override
  public int getInt() {
    return value;
  }

  @Override
  public void setInt(int value) {
    this.value = value;
  }
}
