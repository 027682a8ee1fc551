package org.cblang.source;

/**
 * A run of characters in a source. Immutable and thread-safe.
 *
 * @param source the text that the offsets count in
 * @param start the offset of the first character
 * @param end the offset after the last character
 */
public record Span(Source source, int start, int end) {
  /**
   * Checks the offsets.
   *
   * @throws IllegalArgumentException if they are not in order, or not in the text
   */
  public Span {
    if (start < 0 || end < start || end > source.text().length()) {
      throw new IllegalArgumentException(source + " has no span from " + start + " to " + end);
    }
  }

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

  /**
   * Returns the span from the start of this one to the end of {@code last}, or this one if {@code
   * last} ends before it or is in another source.
   */
  public Span to(Span last) {
    return last.source == source && last.end >= start ? new Span(source, start, last.end) : this;
  }

  /** Tells whether all of another span is in this one. An empty one may be at either end. */
  public boolean contains(Span other) {
    return other.source == source && start <= other.start && other.end <= end;
  }

  /** Returns {@code file:line:column}. */
  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
