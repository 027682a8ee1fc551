package org.cblang.internal.flow.coverage;

import java.util.List;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.symbol.Type;

/** What {@link Coverage} asks about types. */
public interface TypeRelations {
  /** Tells whether every value of one type, but null, passes a test for another. */
  boolean isAlways(Type known, Type tested);

  /** Tells whether some value of one type might pass a test for another. */
  boolean mayBe(Type known, Type tested);

  /** Returns the members of an enum, as patterns would name them; none for any other type. */
  List<BoundExpression> namedValues(Type type);

  /**
   * Returns the types of which each value of a host's sealed type has one; none for any other type.
   */
  List<Type> permittedSubtypes(Type type);
}
