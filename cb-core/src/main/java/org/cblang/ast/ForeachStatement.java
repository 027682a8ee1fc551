package org.cblang.ast;

import org.cblang.source.Span;

/**
 * A {@code foreach} loop.
 *
 * @param span its place in the source
 * @param type the variable's type
 * @param name the variable
 * @param collection what it goes through
 * @param body the body
 */
public record ForeachStatement(
    Span span, TypeName type, Identifier name, Expression collection, Statement body)
    implements Statement {
  @Override
  public Kind kind() {
    return Kind.FOREACH;
  }

  /** Returns a copy with {@code type} replaced. */
  public ForeachStatement withType(TypeName type) {
    return new ForeachStatement(span, type, name, collection, body);
  }

  /** Returns a copy with {@code name} replaced. */
  public ForeachStatement withName(Identifier name) {
    return new ForeachStatement(span, type, name, collection, body);
  }

  /** Returns a copy with {@code collection} replaced. */
  public ForeachStatement withCollection(Expression collection) {
    return new ForeachStatement(span, type, name, collection, body);
  }

  /** Returns a copy with {@code body} replaced. */
  public ForeachStatement withBody(Statement body) {
    return new ForeachStatement(span, type, name, collection, body);
  }
}
