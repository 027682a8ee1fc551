package org.cblang.internal.bind.statement;

import java.util.List;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.ResultStatement;
import org.cblang.ast.ReturnStatement;
import org.cblang.ast.ThrowExpression;
import org.cblang.ast.YieldStatement;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.ConditionWarnings;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.FunctionContext;
import org.cblang.internal.bind.HostConverter;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.operator.Effects;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundReturn;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundThrow;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.BoundYield;
import org.cblang.internal.declare.sources.MethodSource;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.SnippetFrame;
import org.cblang.internal.problem.CallProblem;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.SnippetProblem;
import org.cblang.internal.problem.StatementProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.HostValues;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;

/** Binds {@code return}, {@code yield}, and the expression that is a whole body. */
final class Returns {
  private final Binder binder;
  private final FunctionContext function;

  Returns(Binder binder) {
    this.binder = binder;
    this.function = binder.function();
  }

  BoundStatement explicit(ReturnStatement statement) {
    Span span = statement.span();
    Type result = function.resultType();
    if (function.role() == MethodSource.Role.SCRIPT) {
      binder.diagnostics.report(FlowProblem.RETURN_OUTSIDE_FUNCTION, span);
      return new BoundBlock(span, List.of());
    }
    checkNotInFinally(span, "return");
    if (function.yieldType() != null) {
      binder.diagnostics.report(StatementProblem.RETURN_IN_ITERATOR, span);
      return new BoundReturn(
          span,
          statement.value() == null
              ? null
              : Binder.failed(span, binder.operand(statement.value())));
    }
    if (statement.value() == null) {
      function.noteBareReturn();
      if (function.needsResult()) {
        binder.diagnostics.report(
            isSnippet() ? SnippetProblem.RETURN_NEEDS_VALUE : FlowProblem.RETURN_NEEDS_VALUE,
            span,
            function.name(),
            result);
      }
      return new BoundReturn(
          span,
          result == BuiltinType.VOID || function.collectedResults() != null
              ? null
              : Bound.defaultOf(span, result));
    }
    if (result == BuiltinType.VOID) {
      BoundExpression value =
          Binder.failed(span, binder.compilation.bind(binder, statement.value(), true));
      binder.diagnostics.reportWithHint(
          isSnippet() ? SnippetProblem.RETURN_HAS_VALUE : FlowProblem.RETURN_HAS_VALUE,
          span,
          isLambda()
              ? "a 'return' in a lambda leaves only the lambda; to leave the code around it, use a 'foreach' loop"
              : null,
          function.name());
      return new BoundReturn(span, value);
    }
    return give(span, binder.operand(statement.value()));
  }

  BoundStatement implicit(ResultStatement statement) {
    Expression expression = statement.value();
    if (expression instanceof ThrowExpression thrown) {
      return new BoundThrow(statement.span(), new Values(binder).exception(thrown.exception()));
    }
    if (function.resultType() == BuiltinType.VOID) {
      return Bound.evaluate(Effects.bind(binder, expression));
    }
    if (expression instanceof AssignmentExpression
        && HostValues.scriptType(function.resultType()) == BuiltinType.BOOL) {
      ConditionWarnings.checkCondition(binder, expression);
    }
    if (function.role() != MethodSource.Role.EVALUATION) {
      return give(statement.span(), binder.operand(expression));
    }
    BoundExpression value =
        binder.written(expression.span(), binder.compilation.bind(binder, expression, true));
    return value.type() == BuiltinType.VOID ? Bound.evaluate(value) : give(statement.span(), value);
  }

  private BoundStatement give(Span span, BoundExpression value) {
    List<BoundExpression> collected = function.collectedResults();
    if (collected != null) {
      collected.add(value);
      return new BoundReturn(span, value instanceof BoundUnconverted ? BoundError.of(span) : value);
    }
    BoundExpression result =
        new Converter(binder)
            .coerce(
                value,
                function.resultType(),
                isLambda()
                    ? CallProblem.LAMBDA_RESULT
                    : isSnippet() ? SnippetProblem.RESULT_TYPE : TypeProblem.RESULT_TYPE,
                function.name());
    return new BoundReturn(
        span, answersHost() ? new HostConverter(binder).inJavasForm(value, result) : result);
  }

  private boolean answersHost() {
    return function.resultType().isReference()
        && function.role() == MethodSource.Role.METHOD
        && function.enclosing() == null
        && binder.compilation.declarations().isSnippet()
        && function.owner().equals(binder.compilation.declarations().functions());
  }

  BoundStatement yielded(YieldStatement statement) {
    Span span = statement.span();
    Type element = function.yieldType();
    String barrier = statement.value() == null ? null : binder.jumps.yieldBarrier();
    if (element == null) {
      if (isLambda()) {
        barrier = "a lambda";
      } else if (function.resultType() != BuiltinType.ERROR) {
        barrier = "a method that returns '" + function.resultType() + "'";
      }
      function.markDamaged();
    }
    if (barrier != null) {
      binder.diagnostics.reportWithHint(
          StatementProblem.INVALID_ITERATOR,
          span,
          element == null && !isLambda() && !isSnippet()
              ? "declare its result as 'IEnumerable<T>', with the items' type for 'T'"
              : null,
          barrier);
    }
    if (statement.value() == null) {
      checkNotInFinally(span, "yield break");
      return new BoundReturn(span, null);
    }
    return new BoundYield(
        span,
        new Converter(binder)
            .coerce(
                binder.operand(statement.value()), element == null ? BuiltinType.ERROR : element));
  }

  private boolean isSnippet() {
    return SnippetFrame.isSnippet(function.method());
  }

  private boolean isLambda() {
    MethodInfo method = function.method();
    return method != null && method.kind() == MethodInfo.Kind.LAMBDA;
  }

  private void checkNotInFinally(Span span, String keyword) {
    if (binder.jumps.finallyScope() != null) {
      binder.diagnostics.report(FlowProblem.JUMP_OUT_OF_FINALLY, span, keyword);
    }
  }
}
