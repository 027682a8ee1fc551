package org.cblang.internal.runtime.values;

/** A boxed {@code ushort}. */
public final class CbUInt16 extends UnsignedBox<CbUInt16> {
  private static final long serialVersionUID = 1;

  private CbUInt16(int value) {
    super(value);
  }

  public static CbUInt16 of(int bits) {
    return new CbUInt16(bits & 0xFFFF);
  }

  @Override
  public int value() {
    return intValue();
  }
}
