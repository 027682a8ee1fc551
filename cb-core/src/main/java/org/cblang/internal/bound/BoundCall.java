package org.cblang.internal.bound;

import java.util.List;
import org.cblang.internal.model.MethodInstance;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A call of a method, operator, local function or delegate, or of one constructor by another.
 *
 * @param type the result's; {@code object} where a host's box is only tested for null
 * @param receiver not converted to the method's owner, so that a struct's method can change a
 *     variable
 * @param arguments one for each parameter, in the order of evaluation
 * @param exact whether this very method runs rather than an override
 */
public record BoundCall(
    Span span,
    Type type,
    @Nullable BoundExpression receiver,
    MethodInstance method,
    List<BoundArgument> arguments,
    boolean exact)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.CALL;
  }
}
