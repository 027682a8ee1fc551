package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code using (resource) body}, or the declaration {@code using var name = value;}.
 *
 * @param span its place in the source
 * @param resource a {@link LocalStatement} or an {@link ExpressionStatement}
 * @param body null for a declaration, which lasts to the end of its block
 */
public record UsingStatement(Span span, Statement resource, @Nullable Statement body)
    implements Statement {
  @Override
  public Kind kind() {
    return Kind.USING;
  }

  /** Returns a copy with {@code resource} replaced. */
  public UsingStatement withResource(Statement resource) {
    return new UsingStatement(span, resource, body);
  }

  /** Returns a copy with {@code body} replaced. */
  public UsingStatement withBody(@Nullable Statement body) {
    return new UsingStatement(span, resource, body);
  }
}
