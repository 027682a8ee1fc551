package org.cblang.internal.editor.text;

import org.cblang.source.Source;
import org.cblang.source.Span;

/**
 * A source, changed after the cursor so that the code before it parses. Both texts start alike, and
 * have their last {@code tail} characters in common.
 */
public record RepairedText(Source original, ParsedText parsed, int tail) {
  /** Returns the span in the repaired text that has the offsets of one before the change. */
  public Span at(int start, int end) {
    return new Span(parsed.source, start, end);
  }

  /** Returns where a span of the repaired text, or of another source, is in the host's sources. */
  @SuppressWarnings("ReferenceEquality") // Sources have only identity.
  public Span restore(Span span) {
    if (span.source() != parsed.source) {
      return span;
    }
    int length = parsed.source.text().length();
    int limit = original.text().length();
    int shift = span.start() >= length - tail ? limit - length : 0;
    return new Span(
        original, Math.min(span.start() + shift, limit), Math.min(span.end() + shift, limit));
  }
}
