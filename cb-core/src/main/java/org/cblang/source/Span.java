package org.cblang.source;

/**
 * A run of characters in a source.
 *
 * @param source the text that the offsets count in
 * @param start the offset of the first character
 * @param end the offset after the last character
 */
public record Span(Source source, int start, int end) {
  /** Returns the line, from 1, on which this span starts. */
  public int line() {
    return source.lineOf(start);
  }

  /** Returns the column, from 1, at which this span starts. */
  public int column() {
    return source.columnOf(start);
  }

  /** Returns the characters that this span covers. */
  public String text() {
    return source.text().substring(start, end);
  }

  /** Returns the span from the start of this one to the end of {@code last}. */
  public Span to(Span last) {
    return new Span(source, start, last.end);
  }

  /** Returns {@code file:line:column}. */
  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
