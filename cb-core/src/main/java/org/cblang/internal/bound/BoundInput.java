package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;

/**
 * The value that patterns are matched against.
 *
 * @param variable the temporary that holds it
 * @param temporaries that one, and all that the patterns keep its parts in
 */
public record BoundInput(
    Span span, BoundExpression value, Variable variable, List<Variable> temporaries)
    implements BoundNode {}
