package org.cblang.internal.bound;

import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** {@code value is pattern}. The enclosing scope lists the variables that the pattern declares. */
public record BoundIsPattern(Span span, BoundInput input, BoundPattern pattern, Outcome outcome)
    implements BoundExpression {
  /** What is known of the match when compiling. */
  public enum Outcome {
    ALWAYS,
    NEVER,
    EITHER
  }

  @Override
  public Type type() {
    return BuiltinType.BOOL;
  }

  @Override
  public Kind kind() {
    return Kind.IS_PATTERN;
  }
}
