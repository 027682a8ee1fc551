package org.cblang.internal.runtime.values;

/** A variable of type {@code long} that lives on its own. */
public final class LongCell extends Ref<Long> {
  public long value;

  public LongCell(long value) {
    this.value = value;
  }

  @Override
  public Long get() {
    return value;
  }

  @Override
  public void set(Long value) {
    this.value = value;
  }

  @Override
  public long getLong() {
    return value;
  }

  @Override
  public void setLong(long value) {
    this.value = value;
  }
}
