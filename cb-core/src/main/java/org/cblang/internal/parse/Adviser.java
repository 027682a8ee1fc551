package org.cblang.internal.parse;

import java.util.List;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.SyntaxProblem;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Knows the habits that authors bring from other languages, and the signs that they forget. */
public interface Adviser {
  /**
   * What to say of an error in the grammar.
   *
   * @param problem null to keep the parser's own message, and only add the hint
   * @param span the text at fault
   * @param endsParse whether the rest of the source is in the same manner, and not worth reading
   */
  record Advice(
      @Nullable Problem problem,
      Span span,
      List<String> arguments,
      @Nullable String hint,
      boolean endsParse) {
    /** Names a habit from another language, and what to write instead. */
    public Advice(Span span, String cause, String remedy, boolean endsParse) {
      this(SyntaxProblem.FOREIGN_SYNTAX, span, List.of(cause, remedy), null, endsParse);
    }

    public Advice endingParse(boolean ends) {
      return new Advice(problem, span, arguments, hint, ends);
    }
  }

  /**
   * Explains the error at the cursor, in the statement that starts at a token; null if it cannot.
   */
  @Nullable Advice explain(int statementStart);
}
