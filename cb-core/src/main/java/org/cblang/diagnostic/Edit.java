package org.cblang.diagnostic;

import java.util.Objects;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** A change to one run of a source's text. Immutable, thread-safe and compared by value. */
public final class Edit {
  private final Span span;
  private final String text;

  private Edit(Span span, String text) {
    this.span = Objects.requireNonNull(span);
    this.text = Objects.requireNonNull(text);
  }

  /** Returns the edit that puts {@code text} in the place of a span. Either may be empty. */
  public static Edit replace(Span span, String text) {
    return new Edit(span, text);
  }

  /** Returns the edit that inserts {@code text} at the start of a span. */
  public static Edit insertBefore(Span span, String text) {
    return new Edit(new Span(span.source(), span.start(), span.start()), text);
  }

  /** Returns the edit that inserts {@code text} at the end of a span. */
  public static Edit insertAfter(Span span, String text) {
    return new Edit(new Span(span.source(), span.end(), span.end()), text);
  }

  /** Returns what is replaced, which is empty for an insertion. */
  public Span span() {
    return span;
  }

  /** Returns what takes its place, which is empty for a deletion. */
  public String text() {
    return text;
  }

  @Override
  public String toString() {
    return span + ": '" + span.text() + "' -> '" + text + "'";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Edit that && span.equals(that.span) && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(span, text);
  }
}
