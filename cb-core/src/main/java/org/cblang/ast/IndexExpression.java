package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * {@code target[index]}, or {@code target[i, j]}.
 *
 * @param span its place in the source
 * @param target what is indexed
 * @param index the first index
 * @param laterIndexes the indexes after the first
 */
public record IndexExpression(
    Span span, Expression target, Expression index, List<Expression> laterIndexes)
    implements Expression {
  /** Copies the collections. */
  public IndexExpression {
    laterIndexes = List.copyOf(laterIndexes);
  }

  /** Makes one without {@code laterIndexes}. */
  public IndexExpression(Span span, Expression target, Expression index) {
    this(span, target, index, List.of());
  }

  @Override
  public Kind kind() {
    return Kind.INDEX;
  }

  /** Returns all the indexes. */
  public List<Expression> indexes() {
    return Lists.join(index, laterIndexes);
  }

  /** Returns a copy with {@code target} replaced. */
  public IndexExpression withTarget(Expression target) {
    return new IndexExpression(span, target, index, laterIndexes);
  }

  /** Returns a copy with {@code index} replaced. */
  public IndexExpression withIndex(Expression index) {
    return new IndexExpression(span, target, index, laterIndexes);
  }

  /** Returns a copy with {@code laterIndexes} replaced. */
  public IndexExpression withLaterIndexes(List<Expression> laterIndexes) {
    return new IndexExpression(span, target, index, laterIndexes);
  }
}
