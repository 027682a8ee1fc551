package org.cblang.ast;

import org.cblang.source.Span;

/**
 * A {@code checked} or {@code unchecked} block.
 *
 * @param span its place in the source
 * @param isChecked false for {@code unchecked}
 * @param body the block
 */
public record CheckedStatement(Span span, boolean isChecked, BlockStatement body)
    implements Statement {
  @Override
  public Kind kind() {
    return Kind.CHECKED;
  }

  /** Returns a copy with {@code isChecked} replaced. */
  public CheckedStatement withChecked(boolean isChecked) {
    return new CheckedStatement(span, isChecked, body);
  }

  /** Returns a copy with {@code body} replaced. */
  public CheckedStatement withBody(BlockStatement body) {
    return new CheckedStatement(span, isChecked, body);
  }
}
