package org.cblang.internal.runtime.values;

/** A boxed {@code uint}. */
public final class CbUInt32 extends UnsignedBox<CbUInt32> {
  private static final long serialVersionUID = 1;

  private CbUInt32(int value) {
    super(value);
  }

  public static CbUInt32 of(int bits) {
    return new CbUInt32(bits);
  }

  @Override
  public int value() {
    return intValue();
  }
}
