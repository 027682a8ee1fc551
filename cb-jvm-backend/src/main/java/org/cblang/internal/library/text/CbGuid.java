package org.cblang.internal.library.text;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.UUID;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.core.CbEquatable;
import org.cblang.internal.library.core.CbFormatProvider;
import org.cblang.internal.library.core.CbFormattable;
import org.cblang.internal.library.core.SingleOrder;
import org.cblang.internal.library.core.Values;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** A 128-bit identifier. Its two halves hold the digits in the order that they are written. */
@Signature("struct System.Guid : IComparable, IComparable<Guid>, IEquatable<Guid>, IFormattable")
public final class CbGuid implements SingleOrder<CbGuid>, CbEquatable<CbGuid>, CbFormattable {
  public static final CbGuid DEFAULT = new CbGuid(0, 0);
  public static final CbGuid Empty = DEFAULT;
  public static final CbGuid AllBitsSet = new CbGuid(-1, -1);

  private static final int BYTES = 16;
  private static final String FORMATS = "DNBPX";
  private static final String GROUPS = "########-####-####-####-############";
  private static final String FIELDS =
      "{0x########,0x####,0x####,{0x##,0x##,0x##,0x##,0x##,0x##,0x##,0x##}}";

  /** Reading or writing one takes about this many steps. */
  private static final int TEXT_STEPS = 8;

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
    budget.steps(TEXT_STEPS);
    Costs.object(budget);
    return from(UUID.randomUUID());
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
    return wellFormed(input, read(budget, Require.notNull(input, "input"), FORMATS));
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
        Require.notNull(format, "format").length() == 1 ? read(budget, input, format) : null);
  }

  @Signature("static bool TryParse(string input, out Guid result)")
  public static boolean tryParse(Budget budget, @Nullable String input, Ref<CbGuid> result) {
    return give(input == null ? null : read(budget, input, FORMATS), result);
  }

  @Signature("static bool TryParseExact(string input, string format, out Guid result)")
  public static boolean tryParseExact(
      Budget budget, @Nullable String input, @Nullable String format, Ref<CbGuid> result) {
    return give(
        input == null || format == null || format.length() != 1
            ? null
            : read(budget, input, format),
        result);
  }

  private static boolean give(@Nullable CbGuid parsed, Ref<CbGuid> result) {
    result.set(parsed == null ? Empty : parsed);
    return parsed != null;
  }

  private static CbGuid wellFormed(String input, @Nullable CbGuid parsed) {
    if (parsed == null) {
      throw Details.unreadable(
          new CbFormatException("The text is not a Guid in a known format."), input, "a 'Guid'");
    }
    return parsed;
  }

  private static @Nullable CbGuid read(Budget budget, String input, String formats) {
    budget.steps(TEXT_STEPS);
    Costs.text(budget, 2L * BYTES);
    String text = StringMethods.Trim(budget, input);
    Costs.scan(budget, text.length());
    if (text.startsWith("{") && text.indexOf(',') > 0) {
      text =
          withFullFields(budget, StringJoins.concatAll(budget, StringSplits.Split(budget, text)));
    }
    for (int i = 0; i < formats.length(); i++) {
      String pattern = pattern(formats.charAt(i));
      StringBuilder digits = new StringBuilder();
      boolean fits = pattern != null && pattern.length() == text.length();
      for (int at = 0; pattern != null && fits && at < text.length(); at++) {
        char c = text.charAt(at);
        if (pattern.charAt(at) == '#') {
          fits = CharTests.IsAsciiHexDigit(c);
          digits.append(c);
        } else {
          fits = Character.toLowerCase(c) == pattern.charAt(at);
        }
      }
      if (fits) {
        return new CbGuid(
            HexFormat.fromHexDigitsToLong(digits, 0, BYTES),
            HexFormat.fromHexDigitsToLong(digits, BYTES, 2 * BYTES));
      }
    }
    return null;
  }

  /** Gives each number of the format X its full width, since leading zeros are free there. */
  private static String withFullFields(Budget budget, String text) {
    Costs.text(budget, 2L * FIELDS.length());
    StringBuilder full = new StringBuilder(FIELDS.length());
    int at = 0;
    while (full.length() < FIELDS.length() && at < text.length()) {
      int width = 0;
      while (FIELDS.charAt(full.length() + width) == '#') {
        width++;
      }
      int end = at;
      while (end < text.length() && CharTests.IsAsciiHexDigit(text.charAt(end))) {
        end++;
      }
      if (width == 0 || end == at) {
        full.append(text.charAt(at++));
        continue;
      }
      while (end - at > width && text.charAt(at) == '0') {
        at++;
      }
      if (end - at > width) {
        return text;
      }
      full.append("0".repeat(width - (end - at))).append(text, at, end);
      at = end;
    }
    return at == text.length() ? full.toString() : text;
  }

  /** Returns a format's text with '#' for each digit; null if there is no such format. */
  private static @Nullable String pattern(char format) {
    return switch (Character.toUpperCase(format)) {
      case 'D' -> GROUPS;
      case 'N' -> "################################";
      case 'B' -> "{" + GROUPS + "}";
      case 'P' -> "(" + GROUPS + ")";
      case 'X' -> FIELDS;
      default -> null;
    };
  }

  public String ToString(Budget budget, @Nullable String format) {
    return ToString(budget, format, null);
  }

  @Override
  public String ToString(
      Budget budget, @Nullable String format, @Nullable CbFormatProvider provider) {
    String pattern =
        format == null || format.isEmpty()
            ? GROUPS
            : format.length() == 1 ? pattern(format.charAt(0)) : null;
    if (pattern == null) {
      throw new CbFormatException("A Guid's format must be D, N, B, P or X.");
    }
    Costs.text(budget, 3L * pattern.length());
    String digits = HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
    char[] text = pattern.toCharArray();
    for (int at = 0, next = 0; at < text.length; at++) {
      text[at] = text[at] == '#' ? digits.charAt(next++) : text[at];
    }
    return new String(text);
  }

  @Override
  public int CompareTo(Budget budget, CbGuid value) {
    return order(this, value);
  }

  @Signature("int CompareTo(object value)")
  public int compareToObject(Budget budget, @Nullable Object value) {
    return Values.compare(budget, this, value);
  }

  private static int order(CbGuid left, CbGuid right) {
    return left.high != right.high
        ? Long.compareUnsigned(left.high, right.high)
        : Long.compareUnsigned(left.low, right.low);
  }

  @Override
  public boolean Equals(Budget budget, CbGuid g) {
    return equals(g);
  }

  public static boolean op_Equality(CbGuid a, CbGuid b) {
    return a.equals(b);
  }

  public static boolean op_Inequality(CbGuid a, CbGuid b) {
    return !a.equals(b);
  }

  public static boolean op_LessThan(CbGuid left, CbGuid right) {
    return order(left, right) < 0;
  }

  public static boolean op_LessThanOrEqual(CbGuid left, CbGuid right) {
    return order(left, right) <= 0;
  }

  public static boolean op_GreaterThan(CbGuid left, CbGuid right) {
    return order(left, right) > 0;
  }

  public static boolean op_GreaterThanOrEqual(CbGuid left, CbGuid right) {
    return order(left, right) >= 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CbGuid that && high == that.high && low == that.low;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(31 * high + low);
  }

  @Override
  public String toString() {
    return toUuid().toString();
  }
}
