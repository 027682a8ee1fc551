package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Declares a variable of the enclosing block or switch. The initializer may mention it. */
public record BoundDeclaration(Span span, Variable variable, @Nullable BoundExpression initializer)
    implements BoundStatement {
  @Override
  public Kind kind() {
    return Kind.DECLARATION;
  }
}
