package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code continue;}
 *
 * @param span its place in the source
 */
public record ContinueStatement(Span span) implements Statement {
  @Override
  public Kind kind() {
    return Kind.CONTINUE;
  }
}
