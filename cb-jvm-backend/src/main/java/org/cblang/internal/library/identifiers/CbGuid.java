package org.cblang.internal.library.identifiers;

import java.nio.ByteBuffer;
import java.util.UUID;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.numbers.Scalar;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.time.CbDateTimeOffset;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A 128-bit identifier. Its two halves hold the digits in the order that they are written. */
@Signature("struct System.Guid : IComparable, IComparable<Guid>, IEquatable<Guid>, IFormattable")
public final class CbGuid extends Scalar<CbGuid> {
  public static final CbGuid DEFAULT = new CbGuid(0, 0);
  public static final CbGuid Empty = DEFAULT;
  public static final CbGuid AllBitsSet = new CbGuid(-1, -1);

  private static final int BYTES = 16;

  /** Drawing the random bits takes about this many steps. */
  private static final int RANDOM_STEPS = 8;

  private static final int TIME_SHIFT = 16;
  private static final long VERSION_7 = 0x7000;
  private static final long RANDOM_AFTER_VERSION = 0x0FFF;

  private final long high;
  private final long low;

  private CbGuid(long high, long low) {
    this.high = high;
    this.low = low;
  }

  public static CbGuid from(UUID uuid) {
    return new CbGuid(uuid.getMostSignificantBits(), uuid.getLeastSignificantBits());
  }

  public UUID toUuid() {
    return new UUID(high, low);
  }

  public static CbGuid NewGuid(Budget budget) {
    budget.hostCall();
    budget.steps(RANDOM_STEPS);
    Costs.object(budget);
    return from(UUID.randomUUID());
  }

  public static CbGuid CreateVersion7(Budget budget) {
    return CreateVersion7(budget, CbDateTimeOffset.get_UtcNow(budget));
  }

  /** The first 48 bits are the milliseconds since 1970 (RFC 9562). */
  public static CbGuid CreateVersion7(Budget budget, CbDateTimeOffset timestamp) {
    long milliseconds = timestamp.ToUnixTimeMilliseconds();
    if (milliseconds < 0) {
      throw new CbArgumentOutOfRangeException("timestamp", "The time is before 1970.");
    }
    CbGuid random = NewGuid(budget);
    return new CbGuid(
        (milliseconds << TIME_SHIFT) | VERSION_7 | (random.high & RANDOM_AFTER_VERSION),
        random.low);
  }

  public int get_Version() {
    return toUuid().version();
  }

  /** Unlike Java's, this is the whole digit. */
  public int get_Variant() {
    return (int) (low >>> (Long.SIZE - 4));
  }

  @Signature("new(byte[] b)")
  public static CbGuid ofBytes(byte[] b) {
    return ofBytes(b, false);
  }

  @Signature("new(byte[] b, bool bigEndian)")
  public static CbGuid ofBytes(byte[] b, boolean bigEndian) {
    if (Require.notNull(b, "b").length != BYTES) {
      throw new CbArgumentException("A Guid has exactly 16 bytes.", "b");
    }
    ByteBuffer bytes = ByteBuffer.wrap(b);
    long high = bytes.getLong();
    return new CbGuid(bigEndian ? high : swapFields(high), bytes.getLong());
  }

  @Signature("new(int a, short b, short c, byte[] d)")
  public static CbGuid ofFields(int a, int b, int c, byte[] d) {
    if (Require.notNull(d, "d").length != Long.BYTES) {
      throw new CbArgumentException("The last field has exactly 8 bytes.", "d");
    }
    long high =
        ((long) a << Integer.SIZE) | Integer.toUnsignedLong((b << Short.SIZE) | (c & 0xFFFF));
    return new CbGuid(high, ByteBuffer.wrap(d).getLong());
  }

  @Signature(
      "new(int a, short b, short c, byte d, byte e, byte f, byte g, byte h, byte i, byte j, byte k)")
  @Signature(
      "new(uint a, ushort b, ushort c, byte d, byte e, byte f, byte g, byte h, byte i, byte j, byte k)")
  public static CbGuid ofFields(
      int a, int b, int c, int d, int e, int f, int g, int h, int i, int j, int k) {
    return ofFields(
        a,
        b,
        c,
        new byte[] {
          (byte) d, (byte) e, (byte) f, (byte) g, (byte) h, (byte) i, (byte) j, (byte) k
        });
  }

  /** .NET stores the first three fields, of four, two and two bytes, with the low byte first. */
  private static long swapFields(long high) {
    long reversed = Long.reverseBytes(high);
    return (reversed << Integer.SIZE)
        | Integer.toUnsignedLong(Integer.rotateLeft((int) (reversed >>> Integer.SIZE), Short.SIZE));
  }

  @Signature("byte[] ToByteArray(bool bigEndian = false)")
  public byte[] toBytes(Budget budget, boolean bigEndian) {
    Costs.object(budget);
    return ByteBuffer.allocate(BYTES)
        .putLong(bigEndian ? high : swapFields(high))
        .putLong(low)
        .array();
  }

  @Signature("new(string g)")
  @Signature("static Guid Parse(string input)")
  public static CbGuid parse(Budget budget, String input) {
    return wellFormed(
        input, GuidText.read(budget, Require.notNull(input, "input"), GuidText.FORMATS));
  }

  public static CbGuid Parse(Budget budget, String s, @Nullable CbFormatProvider provider) {
    return parse(budget, s);
  }

  @Signature("static bool TryParse(string s, IFormatProvider provider, out Guid result)")
  public static boolean tryParse(
      Budget budget, @Nullable String s, @Nullable CbFormatProvider provider, Ref<CbGuid> result) {
    return tryParse(budget, s, result);
  }

  public static CbGuid ParseExact(Budget budget, String input, String format) {
    Require.notNull(input, "input");
    return wellFormed(
        input,
        Require.notNull(format, "format").length() == 1
            ? GuidText.read(budget, input, format)
            : null);
  }

  @Signature("static bool TryParse(string input, out Guid result)")
  public static boolean tryParse(Budget budget, @Nullable String input, Ref<CbGuid> result) {
    return give(input == null ? null : GuidText.read(budget, input, GuidText.FORMATS), result);
  }

  @Signature("static bool TryParseExact(string input, string format, out Guid result)")
  public static boolean tryParseExact(
      Budget budget, @Nullable String input, @Nullable String format, Ref<CbGuid> result) {
    return give(
        input == null || format == null || format.length() != 1
            ? null
            : GuidText.read(budget, input, format),
        result);
  }

  private static boolean give(@Nullable UUID parsed, Ref<CbGuid> result) {
    result.set(parsed == null ? Empty : from(parsed));
    return parsed != null;
  }

  private static CbGuid wellFormed(String input, @Nullable UUID parsed) {
    if (parsed == null) {
      throw Details.unreadable(
          new CbFormatException("The text is not a Guid in a known format."), input, "a 'Guid'");
    }
    return from(parsed);
  }

  @Signature("string ToString(string format)")
  @Override
  public String format(Budget budget, @Nullable String format) {
    return GuidText.write(budget, high, low, format);
  }

  @Signature("int CompareTo(Guid value)")
  @Override
  public int compareTo(CbGuid value) {
    return high != value.high
        ? Long.compareUnsigned(high, value.high)
        : Long.compareUnsigned(low, value.low);
  }

  @Signature("int CompareTo(object value)")
  public int compareToObject(Budget budget, @Nullable Object value) {
    return Values.compare(budget, this, value);
  }

  public boolean Equals(CbGuid g) {
    return equals(g);
  }

  @Override
  protected int hash() {
    return Long.hashCode(31 * high + low);
  }
}
