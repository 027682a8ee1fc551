package org.cblang.internal.runtime.values;

/** A variable of type {@code double} that lives on its own. */
public final class DoubleCell extends Ref<Double> {
  public double value;

  public DoubleCell(double value) {
    this.value = value;
  }

  @Override
  public Double get() {
    return value;
  }

  @Override
  public void set(Double value) {
    this.value = value;
  }

  @Override
  public double getDouble() {
    return value;
  }

  @Override
  public void setDouble(double value) {
    this.value = value;
  }
}
