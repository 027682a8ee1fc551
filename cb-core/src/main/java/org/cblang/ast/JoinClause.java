package org.cblang.ast;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code join Type name in source on outerKey equals innerKey into group}.
 *
 * @param span its place in the source
 * @param type the type that each element is cast to, if given
 * @param name the range variable
 * @param source the inner sequence
 * @param outerKey the key before {@code equals}
 * @param innerKey the key after it
 * @param group the name after {@code into}, if any
 */
public record JoinClause(
    Span span,
    @Nullable TypeName type,
    Identifier name,
    Expression source,
    Expression outerKey,
    Expression innerKey,
    @Nullable Identifier group)
    implements QueryClause {
  @Override
  public Kind kind() {
    return Kind.JOIN;
  }

  /** Returns a copy with {@code type} replaced. */
  public JoinClause withType(@Nullable TypeName type) {
    return new JoinClause(span, type, name, source, outerKey, innerKey, group);
  }

  /** Returns a copy with {@code name} replaced. */
  public JoinClause withName(Identifier name) {
    return new JoinClause(span, type, name, source, outerKey, innerKey, group);
  }

  /** Returns a copy with {@code source} replaced. */
  public JoinClause withSource(Expression source) {
    return new JoinClause(span, type, name, source, outerKey, innerKey, group);
  }

  /** Returns a copy with {@code outerKey} replaced. */
  public JoinClause withOuterKey(Expression outerKey) {
    return new JoinClause(span, type, name, source, outerKey, innerKey, group);
  }

  /** Returns a copy with {@code innerKey} replaced. */
  public JoinClause withInnerKey(Expression innerKey) {
    return new JoinClause(span, type, name, source, outerKey, innerKey, group);
  }

  /** Returns a copy with {@code group} replaced. */
  public JoinClause withGroup(@Nullable Identifier group) {
    return new JoinClause(span, type, name, source, outerKey, innerKey, group);
  }
}
