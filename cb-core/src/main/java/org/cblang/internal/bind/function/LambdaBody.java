package org.cblang.internal.bind.function;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.LambdaExpression;
import org.cblang.ast.ResultStatement;
import org.cblang.ast.Statement;
import org.cblang.ast.ThrowExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bodies;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.ConditionWarnings;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.FunctionContext;
import org.cblang.internal.bind.operator.Effects;
import org.cblang.internal.bind.operator.Thrown;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundReturn;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.problem.CallProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.FunctionTypes;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * The body of an anonymous function. It is bound once for each list of parameter types that it is
 * tried with, and what a trial reports is held back until that trial is chosen.
 */
final class LambdaBody {
  /** The body, bound with unconverted results. */
  record Trial(
      List<Type> types, Binder inner, BoundFunction function, List<BoundExpression> results) {}

  private final Binder binder;
  private final LambdaExpression syntax;
  private final Span span;
  private final @Nullable List<ParameterInfo> written;
  private final RangeVariables rangeVariables;
  private final List<Trial> trials = new ArrayList<>(1);

  /** {@code written} is null unless the parameters' types are. */
  LambdaBody(
      Binder binder,
      LambdaExpression syntax,
      @Nullable List<ParameterInfo> written,
      RangeVariables rangeVariables) {
    this.binder = binder;
    this.syntax = syntax;
    this.span = syntax.span();
    this.written = written;
    this.rangeVariables = rangeVariables;
  }

  /** Returns null for a block. */
  @Nullable Expression expression() {
    List<Statement> statements = syntax.body().statements();
    return statements.size() == 1 && statements.get(0) instanceof ResultStatement result
        ? result.value()
        : null;
  }

  private @Nullable Trial knownTrial(List<Type> types) {
    for (Trial known : trials) {
      if (known.types.equals(types) && Tuples.haveSameNames(known.types, types)) {
        return known;
      }
    }
    return null;
  }

  Trial trial(List<Type> types, List<ParameterInfo> parameters) {
    Trial known = knownTrial(types);
    if (known != null) {
      return known;
    }
    Binder inner =
        enter(binder.with(binder.diagnostics.trial()), types, parameters, BuiltinType.ERROR);
    List<Variable> variables = declareParameters(inner);
    List<BoundExpression> results = inner.function().collectResults();
    Expression expression = expression();
    if (expression != null) {
      results.add(
          expression instanceof ThrowExpression
              ? Thrown.orOperand(inner, expression)
              : binder.written(
                  expression.span(), binder.compilation.bind(inner, expression, true)));
    }
    BoundFunction function =
        new Bodies(inner)
            .bind(
                span,
                variables,
                new ArrayList<>(),
                expression != null ? List.of() : syntax.body().statements());
    trials.add(new Trial(types, inner, function, results));
    return trials.get(trials.size() - 1);
  }

  /** Binds the body for good, from a trial if one will serve. */
  BoundFunction bind(FunctionTypes.Shape shape) {
    Expression expression = expression();
    if (expression != null) {
      return finish(trial(shape.parameterTypes(), shape.parameters()), expression, shape);
    }
    Trial known = knownTrial(shape.parameterTypes());
    if (known != null && isFinished(known, shape.result())) {
      trials.remove(known);
      binder.diagnostics.adopt(known.inner.diagnostics);
      return new BoundFunction(
          span,
          method(known.types, shape.parameters(), shape.result()),
          known.function.parameters(),
          known.function.body(),
          shape.result() == BuiltinType.VOID
              ? BoundFunction.Ending.RETURNS
              : BoundFunction.Ending.NEEDS_RETURN,
          null);
    }
    Binder inner = enter(binder, shape.parameterTypes(), shape.parameters(), shape.result());
    return new Bodies(inner)
        .bind(span, declareParameters(inner), new ArrayList<>(), syntax.body().statements());
  }

  /** Reports the errors of the trial that has the fewest, and returns what it bound. */
  BoundFunction abandon() {
    if (trials.isEmpty()) {
      int count = syntax.parameters() == null ? 0 : syntax.parameters().size();
      List<ParameterInfo> unknown =
          written != null
              ? written
              : Collections.nCopies(count, new ParameterInfo("", BuiltinType.ERROR));
      trial(Collections.nCopies(count, BuiltinType.ERROR), unknown);
    }
    Trial best = trials.get(0);
    for (Trial trial : trials) {
      best =
          trial.inner.diagnostics.errorCount() < best.inner.diagnostics.errorCount() ? trial : best;
    }
    trials.clear();
    BoundFunction function = best.function;
    BoundBlock body =
        expression() == null
            ? function.body()
            : new BoundBlock(
                span,
                best.inner.scope.variables(),
                List.of(Bound.evaluate(Binder.failed(span, best.results))));
    binder.diagnostics.adopt(best.inner.diagnostics);
    return new BoundFunction(
        span, function.method(), function.parameters(), body, BoundFunction.Ending.UNKNOWN, null);
  }

  private Binder enter(
      Binder around, List<Type> types, List<ParameterInfo> parameters, Type result) {
    return around.inFunction(
        method(types, parameters, result),
        syntax.modifiers().contains(Modifier.STATIC)
            ? FunctionContext.Reach.CONSTANTS
            : FunctionContext.Reach.EVERYTHING);
  }

  private MethodInfo method(List<Type> types, List<ParameterInfo> parameters, Type result) {
    List<ParameterInfo> own = new ArrayList<>(types.size());
    for (int i = 0; i < types.size(); i++) {
      own.add(
          new ParameterInfo(
              parameters.get(i).name(),
              written != null ? written.get(i).type() : types.get(i),
              parameters.get(i).refKind(),
              false,
              false,
              null));
    }
    return MethodInfo.builder(ClassType.of(binder.owner()), "lambda", MethodInfo.Kind.LAMBDA)
        .signature(own, result)
        .place(span)
        .build();
  }

  private List<Variable> declareParameters(Binder inner) {
    int count = Objects.requireNonNull(inner.function().method()).parameters().size();
    List<Variable> variables =
        new Bodies(inner).declareParameters(LambdaParameters.names(syntax, count));
    rangeVariables.declare(inner, variables);
    return variables;
  }

  /**
   * A block whose results need no conversion need not be bound again, which would double the work
   * at each level of nesting.
   */
  private static boolean isFinished(Trial trial, Type result) {
    for (BoundExpression returned : trial.results) {
      if (returned instanceof BoundUnconverted || !returned.type().equals(result)) {
        return false;
      }
    }
    return !trial.inner.diagnostics.hasErrors()
        && (result == BuiltinType.VOID || !trial.inner.function().hasBareReturn());
  }

  /** Converts the result of an expression body, which need not be bound again. */
  private BoundFunction finish(Trial trial, Expression expression, FunctionTypes.Shape shape) {
    trials.remove(trial);
    BoundExpression value = trial.results.get(0);
    Converter converter = new Converter(trial.inner);
    BoundStatement statement;
    if (shape.result() == BuiltinType.VOID) {
      statement = Bound.evaluate(Effects.dropped(trial.inner, expression, value));
    } else if (value.type() == BuiltinType.VOID) {
      statement =
          new BoundReturn(
              span,
              BoundError.of(
                  span, trial.inner.error(TypeProblem.NO_VALUE, expression.span()), value));
    } else {
      statement =
          new BoundReturn(
              expression.span(),
              converter.coerce(value, shape.result(), CallProblem.LAMBDA_RESULT, ""));
    }
    if (expression instanceof AssignmentExpression && shape.result() == BuiltinType.BOOL) {
      ConditionWarnings.checkCondition(trial.inner, expression);
    }
    binder.diagnostics.adopt(trial.inner.diagnostics);
    BoundBlock body = new BoundBlock(span, trial.inner.scope.variables(), List.of(statement));
    return new BoundFunction(
        span,
        method(trial.types, shape.parameters(), shape.result()),
        trial.function.parameters(),
        body,
        BoundFunction.Ending.RETURNS,
        null);
  }

  /** Tells whether it has been tried, and never without an error. */
  boolean hasErrors() {
    for (Trial trial : trials) {
      if (!trial.inner.diagnostics.hasErrors()) {
        return false;
      }
    }
    return !trials.isEmpty();
  }

  boolean lacksResultType() {
    return !trials.isEmpty()
        && !trials.get(0).results.isEmpty()
        && trials.get(0).results.get(0).type() != BuiltinType.VOID
        && binder.resolver.bestCommonType(trials.get(0).results) == null;
  }
}
