package org.cblang.ast;

import org.cblang.source.Span;

/**
 * Stands for a declaration that could not be parsed. The checker then keeps quiet about names that
 * it might have declared.
 *
 * @param span its place in the source
 */
public record ErrorMember(Span span) implements Member {
  @Override
  public Kind kind() {
    return Kind.ERROR;
  }
}
