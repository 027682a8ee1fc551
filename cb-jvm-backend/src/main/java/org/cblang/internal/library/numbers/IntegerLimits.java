package org.cblang.internal.library.numbers;

import org.cblang.internal.signature.Signature;

/** The constants of each integer type. */
public final class IntegerLimits {
  private IntegerLimits() {}

  /** Those of {@code sbyte}. */
  public static final class OfSByte {
    @Signature("const sbyte MinValue")
    public static final int MinValue = Byte.MIN_VALUE;

    @Signature("const sbyte MaxValue")
    public static final int MaxValue = Byte.MAX_VALUE;

    private OfSByte() {}
  }

  /** Those of {@code byte}. */
  public static final class OfByte {
    @Signature("const byte MinValue")
    public static final int MinValue = 0;

    @Signature("const byte MaxValue")
    public static final int MaxValue = 0xFF;

    private OfByte() {}
  }

  /** Those of {@code short}. */
  public static final class OfInt16 {
    @Signature("const short MinValue")
    public static final int MinValue = Short.MIN_VALUE;

    @Signature("const short MaxValue")
    public static final int MaxValue = Short.MAX_VALUE;

    private OfInt16() {}
  }

  /** Those of {@code ushort}. */
  public static final class OfUInt16 {
    @Signature("const ushort MinValue")
    public static final int MinValue = 0;

    @Signature("const ushort MaxValue")
    public static final int MaxValue = 0xFFFF;

    private OfUInt16() {}
  }

  /** Those of {@code int}. */
  public static final class OfInt32 {
    public static final int MinValue = Integer.MIN_VALUE;
    public static final int MaxValue = Integer.MAX_VALUE;

    private OfInt32() {}
  }

  /** Those of {@code uint}. */
  public static final class OfUInt32 {
    @Signature("const uint MinValue")
    public static final int MinValue = 0;

    @Signature("const uint MaxValue")
    public static final int MaxValue = -1;

    private OfUInt32() {}
  }

  /** Those of {@code long}. */
  public static final class OfInt64 {
    public static final long MinValue = Long.MIN_VALUE;
    public static final long MaxValue = Long.MAX_VALUE;

    private OfInt64() {}
  }

  /** Those of {@code ulong}. */
  public static final class OfUInt64 {
    @Signature("const ulong MinValue")
    public static final long MinValue = 0;

    @Signature("const ulong MaxValue")
    public static final long MaxValue = -1;

    private OfUInt64() {}
  }
}
