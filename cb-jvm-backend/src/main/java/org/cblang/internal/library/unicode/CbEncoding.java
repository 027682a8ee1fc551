package org.cblang.internal.library.unicode;

import java.util.List;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbArgumentOutOfRangeException;
import org.cblang.internal.exception.CbNotSupportedException;
import org.cblang.internal.library.core.Text;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.text.StrictStringMethods;
import org.cblang.internal.library.text.StringMethods;
import org.cblang.internal.library.text.StringStatics;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.types.RuntimeArrays;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/**
 * Turns text into bytes and back. What does not fit becomes {@code ?} or U+FFFD, unless it is
 * strict.
 */
@Signature("sealed class System.Text.Encoding")
public class CbEncoding {
  /** Apart, since a class that initializes its subclasses can deadlock two threads. */
  private static final class Stock {
    static final CbEncoding UTF_8 = new Utf8(true);
    static final CbEncoding ASCII = new Ascii();
    static final CbEncoding LATIN_1 = new CbEncoding(Codec.LATIN_1, false, false);
    static final CbEncoding UTF_16 = new Utf16();
    static final CbEncoding UTF_16_BE = new Utf16(true, true);
    static final CbEncoding UTF_32 = new Utf32();
  }

  private final Codec codec;
  private final boolean hasPreamble;
  private final boolean isStrict;

  private CbEncoding(Codec codec, boolean hasPreamble, boolean isStrict) {
    this.isStrict = isStrict;
    this.codec = codec;
    this.hasPreamble = hasPreamble;
  }

  @Signature("class System.Text.UTF8Encoding")
  public static final class Utf8 extends CbEncoding {
    public Utf8() {
      this(false);
    }

    public Utf8(boolean encoderShouldEmitUTF8Identifier) {
      this(encoderShouldEmitUTF8Identifier, false);
    }

    public Utf8(boolean encoderShouldEmitUTF8Identifier, boolean throwOnInvalidBytes) {
      super(Codec.UTF_8, encoderShouldEmitUTF8Identifier, throwOnInvalidBytes);
    }
  }

  @Signature("class System.Text.ASCIIEncoding")
  public static final class Ascii extends CbEncoding {
    public Ascii() {
      super(Codec.ASCII, false, false);
    }
  }

  @Signature("class System.Text.UnicodeEncoding")
  public static final class Utf16 extends CbEncoding {
    public Utf16() {
      this(false, true);
    }

    public Utf16(boolean bigEndian, boolean byteOrderMark) {
      this(bigEndian, byteOrderMark, false);
    }

    public Utf16(boolean bigEndian, boolean byteOrderMark, boolean throwOnInvalidBytes) {
      super(bigEndian ? Codec.UTF_16_BE : Codec.UTF_16, byteOrderMark, throwOnInvalidBytes);
    }
  }

  @Signature("class System.Text.UTF32Encoding")
  public static final class Utf32 extends CbEncoding {
    public Utf32() {
      this(false, true);
    }

    public Utf32(boolean bigEndian, boolean byteOrderMark) {
      this(bigEndian, byteOrderMark, false);
    }

    public Utf32(boolean bigEndian, boolean byteOrderMark, boolean throwOnInvalidCharacters) {
      super(bigEndian ? Codec.UTF_32_BE : Codec.UTF_32, byteOrderMark, throwOnInvalidCharacters);
    }
  }

  public static CbEncoding get_UTF8() {
    return Stock.UTF_8;
  }

  public static CbEncoding get_Default() {
    return new Utf8();
  }

  public static CbEncoding get_ASCII() {
    return Stock.ASCII;
  }

  public static CbEncoding get_Latin1() {
    return Stock.LATIN_1;
  }

  public static CbEncoding get_Unicode() {
    return Stock.UTF_16;
  }

  public static CbEncoding get_BigEndianUnicode() {
    return Stock.UTF_16_BE;
  }

  public static CbEncoding get_UTF32() {
    return Stock.UTF_32;
  }

  public static CbEncoding GetEncoding(String name) {
    for (CbEncoding encoding :
        List.of(
            Stock.UTF_8,
            Stock.ASCII,
            Stock.LATIN_1,
            Stock.UTF_16,
            Stock.UTF_16_BE,
            Stock.UTF_32,
            new Utf32(true, true))) {
      if (encoding.codec.isNamed(Require.notNull(name, "name"))) {
        return encoding;
      }
    }
    throw new CbArgumentException("No encoding has that name.", "name");
  }

  public static CbEncoding GetEncoding(int codepage) {
    for (Codec codec : Codec.values()) {
      if (codec.codePage == codepage) {
        return GetEncoding(codec.webName);
      }
    }
    if (codepage < 0 || codepage > Character.MAX_VALUE) {
      throw new CbArgumentOutOfRangeException("codepage");
    }
    if (codepage != 0) {
      throw new CbNotSupportedException("No encoding has the code page " + codepage + ".");
    }
    return get_Default();
  }

  public static byte[] Convert(
      Budget budget, CbEncoding srcEncoding, CbEncoding dstEncoding, byte[] bytes) {
    String text = Require.notNull(srcEncoding, "srcEncoding").GetString(budget, bytes);
    return Require.notNull(dstEncoding, "dstEncoding").GetBytes(budget, text);
  }

  @Signature("string WebName { get; }")
  @Signature("string BodyName { get; }")
  @Signature("string HeaderName { get; }")
  public final String webName() {
    return codec.webName;
  }

  public final int get_CodePage() {
    return codec.codePage;
  }

  public final boolean get_IsSingleByte() {
    return !codec.isUnicode();
  }

  public final byte[] GetPreamble(Budget budget) {
    return GetBytes(budget, hasPreamble ? "\uFEFF" : "");
  }

  public final int GetMaxByteCount(int charCount) {
    return fit((Require.notNegative(charCount, "charCount") + 1L) * codec.mostBytesPerChar());
  }

  public final int GetMaxCharCount(int byteCount) {
    long count = Require.notNegative(byteCount, "byteCount");
    return fit(
        codec.width == Integer.BYTES
            ? count / 2 + 2
            : (count + codec.width - 1) / codec.width + (codec.isUnicode() ? 1 : 0));
  }

  private static int fit(long count) {
    if (count > Integer.MAX_VALUE) {
      throw new CbArgumentOutOfRangeException("count", "The result would be too large.");
    }
    return (int) count;
  }

  public final byte[] GetBytes(Budget budget, String s) {
    return codec.encode(budget, Require.notNull(s, "s"), isStrict);
  }

  public final byte[] GetBytes(Budget budget, String s, int index, int count) {
    return GetBytes(
        budget, StrictStringMethods.Substring(budget, Require.notNull(s, "s"), index, count));
  }

  public final byte[] GetBytes(Budget budget, char[] chars) {
    return GetBytes(budget, chars, 0, Require.notNull(chars, "chars").length);
  }

  public final byte[] GetBytes(Budget budget, char[] chars, int index, int count) {
    return GetBytes(budget, StringStatics.create(budget, chars, index, count));
  }

  public final int GetBytes(
      Budget budget, String s, int charIndex, int charCount, byte[] bytes, int byteIndex) {
    return copy(GetBytes(budget, s, charIndex, charCount), bytes, byteIndex, "bytes");
  }

  public final int GetBytes(
      Budget budget, char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) {
    return copy(GetBytes(budget, chars, charIndex, charCount), bytes, byteIndex, "bytes");
  }

  public final int GetByteCount(Budget budget, String s) {
    return GetBytes(budget, s).length;
  }

  public final int GetByteCount(Budget budget, String s, int index, int count) {
    return GetBytes(budget, s, index, count).length;
  }

  public final int GetByteCount(Budget budget, char[] chars) {
    return GetBytes(budget, chars).length;
  }

  public final int GetByteCount(Budget budget, char[] chars, int index, int count) {
    return GetBytes(budget, chars, index, count).length;
  }

  public final String GetString(Budget budget, byte[] bytes) {
    return GetString(budget, bytes, 0, Require.notNull(bytes, "bytes").length);
  }

  public final String GetString(Budget budget, byte[] bytes, int index, int count) {
    Require.span(index, count, Require.notNull(bytes, "bytes").length);
    return codec.decode(budget, bytes, index, count, isStrict);
  }

  public final char[] GetChars(Budget budget, byte[] bytes) {
    return StringMethods.ToCharArray(budget, GetString(budget, bytes));
  }

  public final char[] GetChars(Budget budget, byte[] bytes, int index, int count) {
    return StringMethods.ToCharArray(budget, GetString(budget, bytes, index, count));
  }

  public final int GetChars(
      Budget budget, byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) {
    return copy(GetChars(budget, bytes, byteIndex, byteCount), chars, charIndex, "chars");
  }

  public final int GetCharCount(Budget budget, byte[] bytes) {
    return GetString(budget, bytes).length();
  }

  public final int GetCharCount(Budget budget, byte[] bytes, int index, int count) {
    return GetString(budget, bytes, index, count).length();
  }

  private static int copy(Object source, Object target, int index, String targetName) {
    int length = RuntimeArrays.length(source);
    int size = RuntimeArrays.length(Require.notNull(target, targetName));
    if (length > size - Require.position(index, size, "index")) {
      throw new CbArgumentException("The array is too small for the result.", targetName);
    }
    System.arraycopy(source, 0, target, index, length);
    return length;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof CbEncoding that
        && codec == that.codec
        && hasPreamble == that.hasPreamble
        && isStrict == that.isStrict;
  }

  @Override
  public final int hashCode() {
    return codec.codePage;
  }

  @Override
  public final String toString() {
    return Text.typeName(getClass());
  }
}
