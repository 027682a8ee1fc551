package org.cblang.ast;

import org.cblang.source.Span;
import org.cblang.symbol.RefKind;
import org.jspecify.annotations.Nullable;

/**
 * An argument or tuple element that has a name, or {@code ref}, {@code out} or {@code in}. Any
 * other stands in its list as it is.
 *
 * @param span its place in the source
 * @param name the name before the colon, if any
 * @param refKind how it is passed
 * @param value the value or variable
 */
public record ArgumentExpression(
    Span span, @Nullable Identifier name, RefKind refKind, Expression value) implements Expression {
  @Override
  public Kind kind() {
    return Kind.ARGUMENT;
  }

  /** Returns a copy with {@code name} replaced. */
  public ArgumentExpression withName(@Nullable Identifier name) {
    return new ArgumentExpression(span, name, refKind, value);
  }

  /** Returns a copy with {@code refKind} replaced. */
  public ArgumentExpression withRefKind(RefKind refKind) {
    return new ArgumentExpression(span, name, refKind, value);
  }

  /** Returns a copy with {@code value} replaced. */
  public ArgumentExpression withValue(Expression value) {
    return new ArgumentExpression(span, name, refKind, value);
  }
}
