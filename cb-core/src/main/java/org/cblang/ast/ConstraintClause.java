package org.cblang.ast;

import java.util.List;
import org.cblang.source.Span;

/**
 * {@code where T : constraints}.
 *
 * @param span its place in the source
 * @param name the type parameter
 * @param constraints at least one, in order
 */
public record ConstraintClause(Span span, Identifier name, List<Constraint> constraints)
    implements Node {
  /** Copies the collections. */
  public ConstraintClause {
    constraints = List.copyOf(constraints);
  }

  /** Returns a copy with {@code name} replaced. */
  public ConstraintClause withName(Identifier name) {
    return new ConstraintClause(span, name, constraints);
  }

  /** Returns a copy with {@code constraints} replaced. */
  public ConstraintClause withConstraints(List<Constraint> constraints) {
    return new ConstraintClause(span, name, constraints);
  }
}
