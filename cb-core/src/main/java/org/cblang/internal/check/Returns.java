package org.cblang.internal.check;

import java.util.Objects;
import org.cblang.ast.ResultStatement;
import org.cblang.ast.ReturnStatement;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;

/** Checks {@code return}, and the expression that is a whole body. */
final class Returns {
  private final StatementChecker statements;
  private final Body body;
  private final Program program;
  private final MethodSymbol method;

  Returns(StatementChecker statements) {
    this.statements = statements;
    this.body = statements.body;
    this.program = body.program;
    this.method = Objects.requireNonNull(body.method);
  }

  IrStatement explicit(ReturnStatement statement) {
    Span span = statement.span();
    Type result = method.resultType();
    if (body.role == Body.Role.SCRIPT) {
      program.error(FlowProblem.RETURN_OUTSIDE_FUNCTION, span);
      return Ir.nothing(span);
    }
    if (statements.around.inFinally()) {
      program.error(FlowProblem.JUMP_OUT_OF_FINALLY, span, "return");
    }
    if (statement.value() == null) {
      if (body.needsResult()) {
        program.error(FlowProblem.RETURN_NEEDS_VALUE, span, body.name(), result);
      }
      return new IrReturn(span, result == BuiltinType.VOID ? null : Ir.zero(span, result));
    }
    if (result == BuiltinType.VOID) {
      body.expressions.check(statement.value(), true);
      program.error(FlowProblem.RETURN_HAS_VALUE, span, body.name());
      return new IrReturn(span, null);
    }
    return give(span, body.expressions.value(statement.value()));
  }

  IrStatement implicit(ResultStatement statement) {
    if (method.resultType() == BuiltinType.VOID) {
      return Ir.run(body.expressions.effect(statement.value()));
    }
    if (body.role != Body.Role.EVALUATION) {
      return give(statement.span(), body.expressions.value(statement.value()));
    }
    IrExpression value = body.expressions.check(statement.value(), true);
    return value.type() == BuiltinType.VOID ? Ir.run(value) : give(statement.span(), value);
  }

  private IrStatement give(Span span, IrExpression value) {
    return new IrReturn(
        span,
        program.conversions.coerce(
            value, method.resultType(), TypeProblem.RESULT_TYPE, body.name()));
  }
}
