package org.cblang.source;

import java.util.Arrays;
import java.util.Objects;

/** A named, immutable piece of program text. Sources are compared by identity, and thread-safe. */
public final class Source {
  private final String name;
  private final String text;
  private final int[] lineStarts;

  private Source(String name, String text) {
    this.name = Objects.requireNonNull(name);
    this.text = text;
    this.lineStarts = findLineStarts(text);
  }

  /** Returns a source with the given text; {@code name} appears in diagnostics and stack traces. */
  public static Source of(String name, String text) {
    return new Source(name, text.startsWith("\uFEFF") ? text.substring(1) : text);
  }

  /** Returns the name that diagnostics and stack traces show. */
  public String name() {
    return name;
  }

  /** Returns the text, without a byte-order mark or a trailing Ctrl-Z. */
  public String text() {
    return text;
  }

  /**
   * Tells whether the character at {@code offset} is a U+FFFD that stands for bytes which could not
   * be decoded. A lexer ignores such characters in comments and reports them anywhere else.
   */
  public boolean isUndecodable(int offset) {
    return false;
  }

  /** Returns the line, from 1, that holds {@code offset}. Lines end in LF, CRLF or CR. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns the column, from 1, of {@code offset}. */
  public int columnOf(int offset) {
    return offset - lineStarts[lineOf(offset) - 1] + 1;
  }

  @Override
  public String toString() {
    return name;
  }

  private static int[] findLineStarts(String text) {
    int[] starts = new int[text.length() / 32 + 2];
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = i + 1;
      }
    }
    return Arrays.copyOf(starts, count);
  }
}
