package org.cblang.internal.bound;

import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Operator;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A predefined binary operator, on bools, strings, references or two numbers of one type of 32 bits
 * or more; a shift's count is an int. It is lifted if the operands are nullable (standard, 12.4.8).
 *
 * @param method the user-defined operator that is lifted; one that is not is a {@link BoundCall}
 */
public record BoundBinary(
    Span span,
    Type type,
    BoundExpression left,
    Operator operator,
    BoundExpression right,
    Overflow overflow,
    @Nullable MethodInstance method)
    implements BoundExpression {
  @Override
  public Kind kind() {
    return Kind.BINARY;
  }
}
