package org.cblang.internal.resolve;

import java.util.List;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Operator;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * One overload of an operator.
 *
 * @param operands one or two types, nullable if it is lifted
 * @param method null if the language predefines it
 */
public record OperatorSignature(
    Operator operator,
    List<Type> operands,
    Type result,
    @Nullable MethodInstance method,
    boolean isLifted) {
  static OperatorSignature predefined(Operator operator, Type result, Type... operands) {
    return new OperatorSignature(operator, List.of(operands), result, null, false);
  }
}
