package org.cblang.internal.library.formats;

import org.cblang.internal.exception.CbOverflowException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.runtime.faults.TypeWords;
import org.cblang.internal.runtime.values.CbByte;
import org.cblang.internal.runtime.values.CbUInt16;
import org.cblang.internal.runtime.values.CbUInt32;
import org.cblang.internal.runtime.values.CbUInt64;
import org.jspecify.annotations.Nullable;

/**
 * The eight integer types, so that what they share is written once. Here a value is always a {@code
 * long}: its number, or for {@code ulong} its bits.
 */
public enum IntegerType {
  SBYTE("SByte", Byte.SIZE, true),
  BYTE("Byte", Byte.SIZE, false),
  INT16("Int16", Short.SIZE, true),
  UINT16("UInt16", Short.SIZE, false),
  INT32("Int32", Integer.SIZE, true),
  UINT32("UInt32", Integer.SIZE, false),
  INT64("Int64", Long.SIZE, true),
  UINT64("UInt64", Long.SIZE, false);

  public final String typeName;
  public final int bits;
  public final boolean isSigned;
  public final long min;
  public final long max;

  IntegerType(String typeName, int bits, boolean isSigned) {
    this.typeName = typeName;
    this.bits = bits;
    this.isSigned = isSigned;
    this.min = isSigned ? -1L << (bits - 1) : 0;
    this.max = isSigned ? ~min : -1L >>> -bits;
  }

  /** Returns the type whose box is of this class, if any. */
  public static @Nullable IntegerType ofBox(Class<?> box) {
    if (box == Integer.class || box == Long.class) {
      return box == Integer.class ? INT32 : INT64;
    }
    if (box == Short.class || box == Byte.class) {
      return box == Short.class ? INT16 : SBYTE;
    }
    if (box == CbUInt32.class || box == CbUInt64.class) {
      return box == CbUInt32.class ? UINT32 : UINT64;
    }
    return box == CbByte.class ? BYTE : box == CbUInt16.class ? UINT16 : null;
  }

  public Number box(long value) {
    return switch (this) {
      case SBYTE -> Byte.valueOf((byte) value);
      case BYTE -> CbByte.of((int) value);
      case INT16 -> Short.valueOf((short) value);
      case UINT16 -> CbUInt16.of((int) value);
      case INT32 -> Integer.valueOf((int) value);
      case UINT32 -> CbUInt32.of((int) value);
      case INT64 -> Long.valueOf(value);
      case UINT64 -> CbUInt64.of(value);
    };
  }

  /** Returns the value that the lowest bits stand for. */
  public long wrap(long value) {
    return isSigned ? value << -bits >> -bits : bitsOf(value);
  }

  /** Returns as many of the lowest bits as the type has. */
  public long bitsOf(long value) {
    return value << -bits >>> -bits;
  }

  public boolean isNegative(long value) {
    return isSigned && value < 0;
  }

  public int compare(long a, long b) {
    return isSigned ? Long.compare(a, b) : Long.compareUnsigned(a, b);
  }

  /** Tells whether the type holds the number with this sign and this unsigned size. */
  public boolean holds(boolean negative, long size) {
    return Long.compareUnsigned(size, negative ? -min : max) <= 0;
  }

  /** Converts a value of another type, which must fit. */
  public long convert(IntegerType source, long value) {
    boolean negative = source.isNegative(value);
    if (!holds(negative, negative ? -value : value)) {
      throw overflow(source.text(value));
    }
    return value;
  }

  public String text(long value) {
    return isSigned ? Long.toString(value) : Long.toUnsignedString(value);
  }

  public CbOverflowException overflow(String number) {
    return Details.add(
        overflow(),
        Details.brief(number) + " is out of range for '" + TypeWords.keywordOr(typeName) + "'");
  }

  public CbOverflowException overflow() {
    String article = typeName.startsWith("U") || this == BYTE ? "a " : "an ";
    return new CbOverflowException(
        "Value was either too large or too small for " + article + typeName + ".");
  }
}
