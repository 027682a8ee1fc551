package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code new Element[size]}, with sizes, elements or both.
 *
 * @param span its place in the source
 * @param element the type of each element, null for {@code new[]}
 * @param size the length of the first dimension, if given
 * @param elements the elements, if given, nested once for each dimension
 * @param rank the number of dimensions
 * @param laterSizes the lengths after the first
 */
public record NewArrayExpression(
    Span span,
    @Nullable TypeName element,
    @Nullable Expression size,
    @Nullable ArrayLiteralExpression elements,
    int rank,
    List<Expression> laterSizes)
    implements Expression {
  /** Copies the collections. */
  public NewArrayExpression {
    laterSizes = List.copyOf(laterSizes);
  }

  /** Makes one of a single dimension. */
  public NewArrayExpression(
      Span span,
      @Nullable TypeName element,
      @Nullable Expression size,
      @Nullable ArrayLiteralExpression elements) {
    this(span, element, size, elements, 1, List.of());
  }

  @Override
  public Kind kind() {
    return Kind.NEW_ARRAY;
  }

  /** Returns all the lengths that are given. */
  public List<Expression> sizes() {
    return Lists.join(size, laterSizes);
  }

  /** Returns a copy with {@code element} replaced. */
  public NewArrayExpression withElement(@Nullable TypeName element) {
    return new NewArrayExpression(span, element, size, elements, rank, laterSizes);
  }

  /** Returns a copy with {@code size} replaced. */
  public NewArrayExpression withSize(@Nullable Expression size) {
    return new NewArrayExpression(span, element, size, elements, rank, laterSizes);
  }

  /** Returns a copy with {@code elements} replaced. */
  public NewArrayExpression withElements(@Nullable ArrayLiteralExpression elements) {
    return new NewArrayExpression(span, element, size, elements, rank, laterSizes);
  }

  /** Returns a copy with {@code rank} replaced. */
  public NewArrayExpression withRank(int rank) {
    return new NewArrayExpression(span, element, size, elements, rank, laterSizes);
  }

  /** Returns a copy with {@code laterSizes} replaced. */
  public NewArrayExpression withLaterSizes(List<Expression> laterSizes) {
    return new NewArrayExpression(span, element, size, elements, rank, laterSizes);
  }
}
