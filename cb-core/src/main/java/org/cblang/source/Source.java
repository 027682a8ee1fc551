package org.cblang.source;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/**
 * A named, immutable piece of program text. Sources are compared by identity, and thread-safe.
 *
 * <p>Decoding never fails and never uses the platform's charset. Bytes that cannot be decoded are
 * harmless in a comment, and a located error anywhere else.
 */
public final class Source {
  private static final char CTRL_Z = 0x1A;
  private static final int BLOCK = 32;

  private final String name;
  private final String text;
  private final BitSet undecodable;
  private final int[] lineStarts;

  /** The line on which each block of the text starts. A backend asks for most nodes' lines. */
  private final int[] blockLines;

  private Source(String name, String text, BitSet undecodable) {
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    int end = text.length();
    while (end > start && text.charAt(end - 1) == CTRL_Z) {
      end--;
    }
    this.name = Objects.requireNonNull(name);
    this.text = withLineFeeds(text.substring(start, end));
    this.undecodable =
        undecodable.isEmpty() ? undecodable : carryOver(undecodable, text, this.text);
    this.lineStarts = findLineStarts(this.text);
    this.blockLines = new int[this.text.length() / BLOCK + 1];
    for (int block = 0, line = 1; block < blockLines.length; block++) {
      while (line < lineStarts.length && lineStarts[line] <= block * BLOCK) {
        line++;
      }
      blockLines[block] = line;
    }
  }

  /** Returns a source with the given text; {@code name} appears in diagnostics and stack traces. */
  public static Source of(String name, String text) {
    return new Source(name, text, new BitSet(0));
  }

  /**
   * Reads a file in UTF-8 or UTF-16, with or without a byte-order mark, and names it by its path.
   */
  public static Source read(Path file) throws IOException {
    return read(file, StandardCharsets.UTF_8);
  }

  /** Reads a file as {@link #decode(String, byte[], Charset)} does, and names it by its path. */
  public static Source read(Path file, Charset charset) throws IOException {
    return decode(file.toString(), Files.readAllBytes(file), charset);
  }

  /** Reads {@code reader} to its end, and leaves it open. */
  public static Source read(String name, Reader reader) throws IOException {
    StringWriter text = new StringWriter();
    reader.transferTo(text);
    return of(name, text.toString());
  }

  /** Decodes UTF-8 or UTF-16, with or without a byte-order mark. */
  public static Source decode(String name, byte[] bytes) {
    return decode(name, bytes, StandardCharsets.UTF_8);
  }

  /**
   * Decodes bytes in {@code charset}, unless they start with a byte-order mark or are plainly
   * UTF-16.
   */
  public static Source decode(String name, byte[] bytes, Charset charset) {
    BitSet undecodable = new BitSet(0);
    String text = Decoding.decode(bytes, charset, undecodable);
    return new Source(name, text, undecodable);
  }

  /** Returns the name that diagnostics and stack traces show. */
  public String name() {
    return name;
  }

  /**
   * Returns the text, with LF for every line end, and without a byte-order mark or a trailing
   * Ctrl-Z.
   */
  public String text() {
    return text;
  }

  /**
   * Tells whether the character at {@code offset} is a U+FFFD that stands for bytes which could not
   * be decoded. A lexer ignores such characters in comments and reports them anywhere else.
   */
  public boolean isUndecodable(int offset) {
    return undecodable.get(offset);
  }

  /** Returns the line, from 1, that holds {@code offset}. */
  public int lineOf(int offset) {
    int line = blockLines[Math.min(offset, text.length()) / BLOCK];
    while (line < lineStarts.length && lineStarts[line] <= offset) {
      line++;
    }
    return line;
  }

  /** Returns the column, from 1, of {@code offset}. */
  public int columnOf(int offset) {
    return offset - lineStarts[lineOf(offset) - 1] + 1;
  }

  /**
   * Returns the offset of a line and a column, both from 1. A place outside the text, or past the
   * end of its line, gives the nearest one there is.
   */
  public int offsetOf(int line, int column) {
    if (line < 1 || line > lineStarts.length) {
      return line < 1 ? 0 : text.length();
    }
    int start = lineStarts[line - 1];
    int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    return start + Math.min(Math.max(column, 1) - 1, end - start);
  }

  @Override
  public String toString() {
    return name;
  }

  private static String withLineFeeds(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  // Cleaning moves the replacement characters, but keeps their number and order.
  private static BitSet carryOver(BitSet marks, String raw, String clean) {
    BitSet moved = new BitSet();
    int to = -1;
    for (int from = raw.indexOf(Decoding.REPLACEMENT);
        from >= 0;
        from = raw.indexOf(Decoding.REPLACEMENT, from + 1)) {
      to = clean.indexOf(Decoding.REPLACEMENT, to + 1);
      moved.set(to, marks.get(from));
    }
    return moved;
  }

  private static int[] findLineStarts(String text) {
    int[] starts = new int[text.length() / 32 + 2];
    int count = 1;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, count * 2);
      }
      starts[count++] = end + 1;
    }
    return Arrays.copyOf(starts, count);
  }
}
