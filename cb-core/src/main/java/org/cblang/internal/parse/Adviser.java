package org.cblang.internal.parse;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Knows the habits that authors bring from other languages. */
public interface Adviser {
  /**
   * What to say in place of a message about the grammar.
   *
   * @param span the text at fault
   * @param cause what is wrong with it
   * @param remedy what to write instead
   * @param endsParse whether the rest of the source is in the same manner, and not worth reading
   */
  record Advice(Span span, String cause, String remedy, boolean endsParse) {}

  /**
   * Explains the error at the cursor, in the statement that starts at a token; null if it cannot.
   */
  @Nullable Advice explain(int statementStart);
}
