package org.cblang.internal.runtime.values;

/** A boxed {@code byte}. */
public final class CbByte extends UnsignedBox<CbByte> {
  private static final long serialVersionUID = 1;

  private CbByte(int value) {
    super(value);
  }

  public static CbByte of(int bits) {
    return new CbByte(bits & 0xFF);
  }

  @Override
  public int value() {
    return intValue();
  }
}
