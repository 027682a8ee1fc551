package org.cblang.internal.library.unicode;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.library.support.Require;
import org.cblang.internal.library.text.CharTests;
import org.cblang.internal.runtime.Budget;

/** The members of {@code System.Uri} that escape text (RFC 3986). No address is ever parsed. */
public final class CbUri {
  private static final int ESCAPE_LENGTH = "%00".length();
  private static final int LONGEST_SEQUENCE = 4;

  private CbUri() {}

  public static String EscapeDataString(Budget budget, String stringToEscape) {
    byte[] bytes =
        Codec.UTF_8.encode(budget, Require.notNull(stringToEscape, "stringToEscape"), false);
    Costs.text(budget, 2L * ESCAPE_LENGTH * bytes.length);
    HexFormat hex = HexFormat.of().withUpperCase();
    StringBuilder escaped = new StringBuilder();
    for (byte b : bytes) {
      if (CharTests.IsAsciiLetterOrDigit((char) b) || "-._~".indexOf(b) >= 0) {
        escaped.append((char) b);
      } else {
        hex.toHexDigits(escaped.append('%'), b);
      }
    }
    return escaped.toString();
  }

  /** Escapes that are not UTF-8 stay as they are. */
  public static String UnescapeDataString(Budget budget, String stringToUnescape) {
    String text = Require.notNull(stringToUnescape, "stringToUnescape");
    Costs.text(budget, 2L * text.length());
    StringBuilder plain = new StringBuilder(text.length());
    ByteBuffer bytes = ByteBuffer.allocate(LONGEST_SEQUENCE);
    for (int at = 0; at < text.length(); ) {
      budget.step();
      bytes.clear();
      for (int next = at; bytes.hasRemaining() && isEscape(text, next); next += ESCAPE_LENGTH) {
        bytes.put((byte) HexFormat.fromHexDigits(text, next + 1, next + ESCAPE_LENGTH));
      }
      int c = bytes.position() == 0 ? -1 : Codec.UTF_8.next(bytes.flip());
      plain.appendCodePoint(c < 0 ? text.charAt(at) : c);
      at += c < 0 ? 1 : ESCAPE_LENGTH * bytes.position();
    }
    return plain.toString();
  }

  private static boolean isEscape(String text, int at) {
    return at + ESCAPE_LENGTH <= text.length()
        && text.charAt(at) == '%'
        && IsHexDigit(text.charAt(at + 1))
        && IsHexDigit(text.charAt(at + 2));
  }

  public static boolean IsHexDigit(char character) {
    return CharTests.IsAsciiHexDigit(character);
  }
}
