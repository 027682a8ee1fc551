package org.cblang.internal.library.unicode;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.cblang.internal.exception.CbDecoderFallbackException;
import org.cblang.internal.exception.CbEncoderFallbackException;
import org.cblang.internal.library.support.Costs;
import org.cblang.internal.runtime.Budget;

/**
 * The encodings. The JDK's own replace what is malformed in other ways than .NET's, so they are
 * given only what is well formed.
 */
enum Codec {
  UTF_8("utf-8", 65001, 1, "utf8"),
  ASCII("us-ascii", 20127, 1, "ascii"),
  LATIN_1("iso-8859-1", 28591, 1, "latin1"),
  UTF_16("utf-16", 1200, 2, "utf-16le unicode"),
  UTF_16_BE("utf-16BE", 1201, 2, ""),
  UTF_32("utf-32", 12000, 4, "utf-32le"),
  UTF_32_BE("utf-32BE", 12001, 4, "");

  private static final char REPLACEMENT = '\uFFFD';

  final String webName;
  final int codePage;

  /** The bytes of one code unit. */
  final int width;

  private final String otherNames;

  Codec(String webName, int codePage, int width, String otherNames) {
    this.webName = webName;
    this.codePage = codePage;
    this.width = width;
    this.otherNames = otherNames;
  }

  boolean isNamed(String name) {
    return webName.equalsIgnoreCase(name)
        || (!name.isEmpty()
            && name.length() <= otherNames.length()
            && List.of(otherNames.split(" ", -1)).contains(name.toLowerCase(Locale.ROOT)));
  }

  boolean isUnicode() {
    return this != ASCII && this != LATIN_1;
  }

  int mostBytesPerChar() {
    return this == UTF_8 ? 3 : width;
  }

  byte[] encode(Budget budget, String text, boolean isStrict) {
    Costs.text(budget, (long) text.length() * (1 + mostBytesPerChar()));
    char[] chars = text.toCharArray();
    int greatest = this == ASCII ? Byte.MAX_VALUE : this == LATIN_1 ? 0xFF : Character.MAX_VALUE;
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] > greatest) {
        chars[i] = '?';
      } else if (i + 1 < chars.length && Character.isSurrogatePair(chars[i], chars[i + 1])) {
        i++;
      } else if (Character.isSurrogate(chars[i])) {
        if (isStrict) {
          throw new CbEncoderFallbackException(
              "The text has half of a surrogate pair at index " + i + ".");
        }
        chars[i] = REPLACEMENT;
      }
    }
    String clean = new String(chars);
    return switch (this) {
      case UTF_8 -> clean.getBytes(StandardCharsets.UTF_8);
      case ASCII, LATIN_1 -> clean.getBytes(StandardCharsets.ISO_8859_1);
      case UTF_16 -> clean.getBytes(StandardCharsets.UTF_16LE);
      case UTF_16_BE -> clean.getBytes(StandardCharsets.UTF_16BE);
      case UTF_32, UTF_32_BE -> {
        ByteBuffer bytes =
            ordered(ByteBuffer.allocate(width * clean.codePointCount(0, chars.length)));
        for (int at = 0; at < chars.length; at = clean.offsetByCodePoints(at, 1)) {
          bytes.putInt(clean.codePointAt(at));
        }
        yield bytes.array();
      }
    };
  }

  String decode(Budget budget, byte[] bytes, int start, int count, boolean isStrict) {
    Costs.text(budget, 3L * count);
    ByteBuffer in = ordered(ByteBuffer.wrap(bytes, start, count));
    StringBuilder text = new StringBuilder(count / width);
    while (in.remaining() >= width) {
      int c = next(in);
      text.appendCodePoint(c >= 0 ? c : replacement(isStrict));
    }
    return (in.hasRemaining() ? text.append(replacement(isStrict)) : text).toString();
  }

  private char replacement(boolean isStrict) {
    if (isStrict) {
      throw new CbDecoderFallbackException("The bytes are not valid " + webName + ".");
    }
    return this == ASCII ? '?' : REPLACEMENT;
  }

  private ByteBuffer ordered(ByteBuffer buffer) {
    return buffer.order(
        (this == UTF_16_BE || this == UTF_32_BE) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  /**
   * Reads a code point. If the bytes are malformed, takes what could start one and returns less
   * than 0.
   */
  int next(ByteBuffer in) {
    int c =
        switch (this) {
          case UTF_8 -> nextUtf8(in);
          case ASCII -> in.get();
          case LATIN_1 -> in.get() & 0xFF;
          case UTF_32, UTF_32_BE -> in.getInt();
          case UTF_16, UTF_16_BE -> {
            char unit = in.getChar();
            boolean isPair =
                in.remaining() >= width
                    && Character.isSurrogatePair(unit, in.getChar(in.position()));
            yield isPair ? Character.toCodePoint(unit, in.getChar()) : unit;
          }
        };
    boolean isSurrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
    return c > Character.MAX_CODE_POINT || isSurrogate ? -1 : c;
  }

  // The ranges are those of the Unicode standard's table 3-7.
  private static int nextUtf8(ByteBuffer in) {
    int lead = in.get() & 0xFF;
    if (lead < 0xC2 || lead > 0xF4) {
      return lead < 0x80 ? lead : -1;
    }
    int left = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    int c = lead & (0x3F >> left);
    int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int greatest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    for (; left > 0; left--) {
      int next = in.hasRemaining() ? in.get(in.position()) & 0xFF : 0;
      if (next < least || next > greatest) {
        return -1;
      }
      c = (c << 6) | (in.get() & 0x3F);
      least = 0x80;
      greatest = 0xBF;
    }
    return c;
  }
}
