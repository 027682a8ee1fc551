package org.cblang.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.BitSet;

/** Turns the bytes of a file, as editors save them, into text. */
final class Decoding {
  static final char REPLACEMENT = '\uFFFD';

  private Decoding() {}

  /** Returns the text, and marks in {@code undecodable} each U+FFFD that stands for bad bytes. */
  static String decode(byte[] bytes, Charset fallback, BitSet undecodable) {
    Charset charset = detect(bytes, fallback);
    int length = bytes.length;
    boolean wide = charset.equals(UTF_16LE) || charset.equals(UTF_16BE);
    // DOS tools append Ctrl-Z as one byte, whatever the encoding.
    if (wide && length % 2 == 1 && bytes[length - 1] == 0x1A) {
      length--;
    }
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, 0, length);
    CharBuffer out = CharBuffer.allocate(length * (int) Math.ceil(decoder.maxCharsPerByte()));
    CoderResult result = decoder.decode(in, out, true);
    while (result.isError()) {
      undecodable.set(out.position());
      out.put(REPLACEMENT);
      // The JDK counts the unit after a lone surrogate as bad too, but it may end a comment.
      in.position(in.position() + (wide ? Math.min(2, result.length()) : result.length()));
      result = decoder.decode(in, out, true);
    }
    decoder.flush(out);
    return out.flip().toString();
  }

  private static Charset detect(byte[] bytes, Charset fallback) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return UTF_16LE;
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      return UTF_16BE;
    }
    return detectByZeros(bytes, fallback);
  }

  // Programs are full of ASCII, which in UTF-16 has a zero byte always on the same side.
  private static Charset detectByZeros(byte[] bytes, Charset fallback) {
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == 0) {
        zeros[i % 2]++;
      }
    }
    int most = Math.max(zeros[0], zeros[1]);
    int fewest = Math.min(zeros[0], zeros[1]);
    if (most < 2 || most < bytes.length / 32 || fewest > most / 4) {
      return fallback;
    }
    return zeros[0] == most ? UTF_16BE : UTF_16LE;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
