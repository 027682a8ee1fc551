package org.cblang;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.cblang.internal.library.explain.History;
import org.cblang.internal.library.explain.ValueText;
import org.cblang.internal.load.Results;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What one expression of a script gave during an explained call. Immutable and thread-safe, though
 * the script's values may not be.
 */
public final class Evaluation {
  private final Span span;
  private final long count;
  private final long failures;
  private final List<@Nullable Object> values;
  private final List<String> texts;
  private final List<Evaluation> parts;
  private final boolean isTelling;

  Evaluation(Span span, String type, History history, List<Evaluation> parts) {
    this.span = span;
    this.count = history.count();
    this.failures = history.failures();
    this.parts = List.copyOf(parts);
    List<@Nullable Object> kept = new ArrayList<>();
    List<String> described = new ArrayList<>();
    boolean tells = failures > 0 || count == 0;
    for (int i = 0; i < history.size(); i++) {
      kept.add(Results.scalarInJava(history.value(i)));
      described.add(history.text(i, type));
      tells |= !history.isOpaque(i);
    }
    this.values = Collections.unmodifiableList(kept);
    this.texts = List.copyOf(described);
    this.isTelling = tells || parts.stream().anyMatch(part -> part.isTelling);
  }

  /** Returns the expression's place, and with it its text. */
  public Span span() {
    return span;
  }

  /**
   * Returns how often it gave a value: 0 if it was skipped, and perhaps many in a loop or a lambda.
   */
  public long count() {
    return count;
  }

  /** Returns how often an exception or a limit ended it before it gave a value. */
  public long failures() {
    return failures;
  }

  /**
   * Returns its values in order, a {@code decimal} or a date as Java's: all of up to eight, and of
   * more the first four and the last four. Their methods may run the script.
   */
  public List<@Nullable Object> values() {
    return values;
  }

  /**
   * Returns a short text for each of its {@link #values}, such as {@code "NZ"} in quotes or <code>
   * {3 items}</code>.
   */
  public List<String> texts() {
    return texts;
  }

  /** Returns the expressions directly inside it, in source order. Constants are left out. */
  public List<Evaluation> parts() {
    return parts;
  }

  /** Tells whether it or a part says more than that some object was there. */
  boolean isTelling() {
    return isTelling;
  }

  /** Returns one line, such as {@code order.Total > 100 -> false}. */
  @Override
  public String toString() {
    List<String> outcomes = new ArrayList<>(texts);
    if (count > texts.size()) {
      outcomes.add(History.KEPT_AT_EACH_END, "... " + (count - texts.size()) + " more ...");
    }
    if (failures > 0) {
      outcomes.add(failures == 1 ? "failed" : "failed " + failures + " times");
    }
    return ValueText.brief(span.text().lines().map(String::strip).collect(Collectors.joining(" ")))
        + " -> "
        + (outcomes.isEmpty() ? "not evaluated" : String.join(", ", outcomes));
  }
}
