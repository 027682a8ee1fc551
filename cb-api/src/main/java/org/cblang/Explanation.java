package org.cblang;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cblang.internal.library.explain.ValueText;
import org.jspecify.annotations.Nullable;

/**
 * Why a script gave an answer: see {@link Explainer}. Immutable and thread-safe, though the
 * script's values may not be.
 */
public final class Explanation {
  private static final int MAX_LINES = 200;

  private final @Nullable Object result;
  private final @Nullable RuntimeException failure;
  private final List<Evaluation> evaluations;

  Explanation(
      @Nullable Object result, @Nullable RuntimeException failure, List<Evaluation> evaluations) {
    this.result = result;
    this.failure = failure;
    this.evaluations = List.copyOf(evaluations);
  }

  /** Returns what the host's function returned; null after a {@link #failure}. */
  public @Nullable Object result() {
    return result;
  }

  /**
   * Returns the {@link org.cblang.fault.CbFault} or {@link org.cblang.fault.LimitExceededException}
   * that ended the call.
   */
  public Optional<RuntimeException> failure() {
    return Optional.ofNullable(failure);
  }

  /** Returns the outermost expressions that ran, in source order. */
  public List<Evaluation> evaluations() {
    return evaluations;
  }

  /**
   * Returns an outline for people, with a line for each expression, up to 200. Its wording may
   * change.
   */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    for (Evaluation root : evaluations) {
      outline(root, root.span().source().name() + ":" + root.span().line() + ": ", 0, lines);
    }
    if (lines.size() > MAX_LINES) {
      lines.set(MAX_LINES, "...");
    }
    if (failure != null) {
      lines.add(ValueText.brief(String.valueOf(failure.getMessage())));
    }
    return String.join("\n", lines);
  }

  private static void outline(Evaluation evaluation, String place, int depth, List<String> lines) {
    if (lines.size() > MAX_LINES || !evaluation.isTelling()) {
      return;
    }
    lines.add("  ".repeat(depth) + place + evaluation);
    if (ran(evaluation)) {
      for (Evaluation part : evaluation.parts()) {
        outline(part, "", depth + 1, lines);
      }
    }
  }

  private static boolean ran(Evaluation evaluation) {
    return evaluation.count() + evaluation.failures() > 0
        || evaluation.parts().stream().anyMatch(Explanation::ran);
  }
}
