package org.cblang.internal.resolve;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of overload resolution.
 *
 * @param best the winner, or the first of an ambiguous pair; null if no method applies
 * @param ambiguousWith a method that {@code best} does not beat
 * @param candidates every method that was tried, nearest first
 */
public record Resolution(
    @Nullable Candidate best, @Nullable Candidate ambiguousWith, List<Candidate> candidates) {
  /** Returns the method to call; null if there is none or no best. */
  public @Nullable Candidate winner() {
    return ambiguousWith == null ? best : null;
  }
}
