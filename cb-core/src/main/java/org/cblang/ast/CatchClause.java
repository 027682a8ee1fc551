package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code catch (Type name) when (filter) body}.
 *
 * @param span its place in the source
 * @param type null if it catches everything
 * @param name the variable, if any
 * @param body the handler
 * @param filter the condition after {@code when}, if any
 */
public record CatchClause(
    Span span,
    @Nullable TypeName type,
    @Nullable Identifier name,
    BlockStatement body,
    @Nullable Expression filter)
    implements Node {
  /** Makes one without {@code filter}. */
  public CatchClause(
      Span span, @Nullable TypeName type, @Nullable Identifier name, BlockStatement body) {
    this(span, type, name, body, null);
  }

  /** Returns a copy with {@code type} replaced. */
  public CatchClause withType(@Nullable TypeName type) {
    return new CatchClause(span, type, name, body, filter);
  }

  /** Returns a copy with {@code name} replaced. */
  public CatchClause withName(@Nullable Identifier name) {
    return new CatchClause(span, type, name, body, filter);
  }

  /** Returns a copy with {@code body} replaced. */
  public CatchClause withBody(BlockStatement body) {
    return new CatchClause(span, type, name, body, filter);
  }

  /** Returns a copy with {@code filter} replaced. */
  public CatchClause withFilter(@Nullable Expression filter) {
    return new CatchClause(span, type, name, body, filter);
  }
}
