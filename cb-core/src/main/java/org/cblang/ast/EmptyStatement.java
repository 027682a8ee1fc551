package org.cblang.ast;

import org.cblang.source.Span;

/**
 * A lone semicolon.
 *
 * @param span its place in the source
 */
public record EmptyStatement(Span span) implements Statement {
  @Override
  public Kind kind() {
    return Kind.EMPTY;
  }
}
