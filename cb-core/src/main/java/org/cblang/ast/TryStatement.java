package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A {@code try}.
 *
 * @param span its place in the source
 * @param body the guarded block
 * @param catches the handlers, in order
 * @param finallyBlock the {@code finally} block, if any
 */
public record TryStatement(
    Span span,
    BlockStatement body,
    List<CatchClause> catches,
    @Nullable BlockStatement finallyBlock)
    implements Statement {
  /** Copies the collections. */
  public TryStatement {
    catches = List.copyOf(catches);
  }

  @Override
  public Kind kind() {
    return Kind.TRY;
  }

  /** Returns a copy with {@code body} replaced. */
  public TryStatement withBody(BlockStatement body) {
    return new TryStatement(span, body, catches, finallyBlock);
  }

  /** Returns a copy with {@code catches} replaced. */
  public TryStatement withCatches(List<CatchClause> catches) {
    return new TryStatement(span, body, catches, finallyBlock);
  }

  /** Returns a copy with {@code finallyBlock} replaced. */
  public TryStatement withFinallyBlock(@Nullable BlockStatement finallyBlock) {
    return new TryStatement(span, body, catches, finallyBlock);
  }
}
