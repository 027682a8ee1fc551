package org.cblang.internal.library.convert;

import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import org.cblang.internal.exception.CbArgumentException;
import org.cblang.internal.exception.CbFormatException;
import org.cblang.internal.exception.Details;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.values.Ref;
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of {@code Convert} that write bytes as Base64 or hexadecimal text, and read them. */
public final class BinaryText {
  private BinaryText() {}

  public static String ToBase64String(Budget budget, byte @Nullable [] inArray) {
    return toBase64(budget, inArray, CbBase64FormattingOptions.None);
  }

  @Signature("static string ToBase64String(byte[] inArray, Base64FormattingOptions options)")
  public static String toBase64(
      Budget budget, byte @Nullable [] inArray, CbBase64FormattingOptions options) {
    return toBase64(budget, inArray, 0, Require.notNull(inArray, "inArray").length, options);
  }

  @Signature(
      "static string ToBase64String(byte[] inArray, int offset, int length, Base64FormattingOptions options = None)")
  public static String toBase64(
      Budget budget,
      byte @Nullable [] inArray,
      int offset,
      int length,
      CbBase64FormattingOptions options) {
    byte[] bytes = requireRange(inArray, offset, length);
    boolean inLines = options.equals(CbBase64FormattingOptions.InsertLineBreaks);
    if (!inLines && !options.equals(CbBase64FormattingOptions.None)) {
      throw new CbArgumentException("These are no Base64FormattingOptions.", "options");
    }
    Costs.text(budget, 2L * length);
    return (inLines ? Base64.getMimeEncoder() : Base64.getEncoder())
        .encodeToString(Arrays.copyOfRange(bytes, offset, offset + length));
  }

  public static int ToBase64CharArray(
      Budget budget, byte[] inArray, int offsetIn, int length, char[] outArray, int offsetOut) {
    String text = toBase64(budget, inArray, offsetIn, length, CbBase64FormattingOptions.None);
    Require.span(offsetOut, text.length(), Require.notNull(outArray, "outArray").length);
    text.getChars(0, text.length(), outArray, offsetOut);
    return text.length();
  }

  @Signature("static byte[] FromBase64String(string s)")
  public static byte[] fromBase64(Budget budget, @Nullable String s) {
    String text = Require.notNull(s, "s");
    byte[] bytes = decodeBase64(budget, text);
    if (bytes == null) {
      throw malformed(text, "Base-64");
    }
    return bytes;
  }

  public static byte[] FromBase64CharArray(Budget budget, char[] inArray, int offset, int length) {
    Require.span(offset, length, Require.notNull(inArray, "inArray").length);
    Costs.text(budget, length);
    return fromBase64(budget, new String(inArray, offset, length));
  }

  @Signature("static bool TryFromBase64String(string s, byte[] bytes, out int bytesWritten)")
  public static boolean tryFromBase64(
      Budget budget, @Nullable String s, byte @Nullable [] bytes, Ref<Integer> bytesWritten) {
    byte[] decoded = decodeBase64(budget, Require.notNull(s, "s"));
    byte[] target = bytes == null ? new byte[0] : bytes;
    if (decoded == null || decoded.length > target.length) {
      bytesWritten.set(0);
      return false;
    }
    System.arraycopy(decoded, 0, target, 0, decoded.length);
    bytesWritten.set(decoded.length);
    return true;
  }

  private static byte @Nullable [] decodeBase64(Budget budget, String text) {
    Costs.text(budget, 2L * text.length());
    StringBuilder packed = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != ' ' && c != '\t' && c != '\r' && c != '\n') {
        packed.append(c);
      }
    }
    // Java's decoder would let the padding be left out.
    if (packed.length() % 4 != 0) {
      return null;
    }
    try {
      return Base64.getDecoder().decode(packed.toString());
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  @Signature("static string ToHexString(byte[] inArray)")
  public static String toHex(Budget budget, byte @Nullable [] inArray) {
    return toHex(budget, inArray, 0, Require.notNull(inArray, "inArray").length);
  }

  @Signature("static string ToHexString(byte[] inArray, int offset, int length)")
  public static String toHex(Budget budget, byte @Nullable [] inArray, int offset, int length) {
    return hex(
        budget,
        HexFormat.of().withUpperCase(),
        requireRange(inArray, offset, length),
        offset,
        length);
  }

  @Signature("static string ToHexStringLower(byte[] inArray)")
  public static String toLowerHex(Budget budget, byte @Nullable [] inArray) {
    return toLowerHex(budget, inArray, 0, Require.notNull(inArray, "inArray").length);
  }

  @Signature("static string ToHexStringLower(byte[] inArray, int offset, int length)")
  public static String toLowerHex(
      Budget budget, byte @Nullable [] inArray, int offset, int length) {
    return hex(budget, HexFormat.of(), requireRange(inArray, offset, length), offset, length);
  }

  private static String hex(Budget budget, HexFormat format, byte[] bytes, int offset, int length) {
    Costs.text(budget, 2L * length);
    return format.formatHex(bytes, offset, offset + length);
  }

  @Signature("static byte[] FromHexString(string s)")
  public static byte[] fromHex(Budget budget, @Nullable String s) {
    String text = Require.notNull(s, "s");
    Costs.text(budget, text.length());
    try {
      return HexFormat.of().parseHex(text);
    } catch (IllegalArgumentException e) {
      throw malformed(text, "hex");
    }
  }

  private static byte[] requireRange(byte @Nullable [] inArray, int offset, int length) {
    byte[] bytes = Require.notNull(inArray, "inArray");
    Require.position(offset, bytes.length - Require.notNegative(length, "length"), "offset");
    return bytes;
  }

  private static CbFormatException malformed(String text, String kind) {
    return Details.unreadable(
        new CbFormatException("The input is not a valid " + kind + " string."), text, kind);
  }
}
