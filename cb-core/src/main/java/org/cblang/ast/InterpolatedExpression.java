package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * An interpolated string.
 *
 * @param span its place in the source
 * @param parts the text and the holes, in order
 */
public record InterpolatedExpression(Span span, List<InterpolationPart> parts)
    implements Expression {
  /** Copies the collections. */
  public InterpolatedExpression {
    parts = List.copyOf(parts);
  }

  @Override
  public Kind kind() {
    return Kind.INTERPOLATED;
  }

  /** Returns a copy with {@code parts} replaced. */
  public InterpolatedExpression withParts(List<InterpolationPart> parts) {
    return new InterpolatedExpression(span, parts);
  }
}
