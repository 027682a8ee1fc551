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
import org.cblang.internal.signature.Signature;
import org.jspecify.annotations.Nullable;

/** The members of {@code Convert} that write bytes as Base64 or hexadecimal text, and read them. */
public final class BinaryText {
  private BinaryText() {}

  @Signature("static string ToBase64String(byte[] inArray, Base64FormattingOptions options = None)")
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

  @Signature("static byte[] FromBase64String(string s)")
  public static byte[] fromBase64(Budget budget, @Nullable String s) {
    String text = Require.notNull(s, "s");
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
      throw malformed(text, "Base-64");
    }
    try {
      return Base64.getDecoder().decode(packed.toString());
    } catch (IllegalArgumentException e) {
      throw malformed(text, "Base-64");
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
