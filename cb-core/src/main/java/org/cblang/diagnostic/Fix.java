package org.cblang.diagnostic;

import java.util.List;
import java.util.Objects;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The evident way to mend what a diagnostic reports, for an editor to offer. Immutable, thread-safe
 * and compared by value.
 */
public final class Fix {
  private final String title;
  private final List<Edit> edits;

  private Fix(String title, List<Edit> edits) {
    this.title = Objects.requireNonNull(title);
    this.edits = edits;
  }

  /**
   * Returns a fix of one or more edits.
   *
   * @throws IllegalArgumentException unless the edits are in one source, in order, and apart
   */
  @SuppressWarnings("ReferenceEquality") // Sources have only identity.
  public static Fix of(String title, Edit... edits) {
    if (edits.length == 0) {
      throw new IllegalArgumentException("a fix needs an edit");
    }
    for (int i = 1; i < edits.length; i++) {
      Span before = edits[i - 1].span();
      Span after = edits[i].span();
      if (before.source() != after.source() || before.end() > after.start()) {
        throw new IllegalArgumentException(edits[i] + " does not follow " + edits[i - 1]);
      }
    }
    return new Fix(title, List.of(edits));
  }

  /** Returns the fix that inserts, removes or changes one run of text, titled accordingly. */
  public static Fix replace(Span span, String text) {
    String title =
        text.isBlank()
            ? "Remove '" + span.text().strip() + "'"
            : (span.start() == span.end() ? "Insert '" : "Change to '") + text.strip() + "'";
    return of(title, Edit.replace(span, text));
  }

  /** Returns what a menu calls it, such as {@code Change to 'Total'}. */
  public String title() {
    return title;
  }

  /** Returns the edits, in order. All their offsets count in the text as it is before the first. */
  public List<Edit> edits() {
    return edits;
  }

  /** Returns the whole text of the source, with the edits made. */
  public String apply() {
    String text = edits.get(0).span().source().text();
    StringBuilder mended = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      mended.append(text, copied, edit.span().start()).append(edit.text());
      copied = edit.span().end();
    }
    return mended.append(text, copied, text.length()).toString();
  }

  @Override
  public String toString() {
    return title;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fix that && title.equals(that.title) && edits.equals(that.edits);
  }

  @Override
  public int hashCode() {
    return Objects.hash(title, edits);
  }
}
