package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code goto label;}, {@code goto case value;}, or with neither {@code goto default;}.
 *
 * @param span its place in the source
 * @param label the label, if it names one
 * @param caseValue the value after {@code case}, if any
 */
public record GotoStatement(Span span, @Nullable Identifier label, @Nullable Expression caseValue)
    implements Statement {
  @Override
  public Kind kind() {
    return Kind.GOTO;
  }

  /** Returns a copy with {@code label} replaced. */
  public GotoStatement withLabel(@Nullable Identifier label) {
    return new GotoStatement(span, label, caseValue);
  }

  /** Returns a copy with {@code caseValue} replaced. */
  public GotoStatement withCaseValue(@Nullable Expression caseValue) {
    return new GotoStatement(span, label, caseValue);
  }
}
