package org.cblang.ast;

import org.cblang.source.Span;

/**
 * {@code break;}
 *
 * @param span its place in the source
 */
public record BreakStatement(Span span) implements Statement {
  @Override
  public Kind kind() {
    return Kind.BREAK;
  }
}
