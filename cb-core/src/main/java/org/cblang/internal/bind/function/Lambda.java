package org.cblang.internal.bind.function;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.LambdaExpression;
import org.cblang.ast.OmittedTypeName;
import org.cblang.ast.Parameter;
import org.cblang.ast.ResultStatement;
import org.cblang.ast.Statement;
import org.cblang.ast.ThrowExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bodies;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.ConditionWarnings;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.FunctionContext;
import org.cblang.internal.bind.TargetTypedExpression;
import org.cblang.internal.bind.access.LambdaArgument;
import org.cblang.internal.bind.access.NaturalTypes;
import org.cblang.internal.bind.operator.Effects;
import org.cblang.internal.bind.operator.Thrown;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundLambda;
import org.cblang.internal.bound.BoundReturn;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.flow.Flow;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.CallProblem;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.FunctionTypes;
import org.cblang.internal.resolve.HostValues;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * An anonymous function (standard, 12.19 and 10.7). Its body is bound once for each list of
 * parameter types that it is tried with, and what a trial reports is held back until that trial is
 * chosen.
 */
public final class Lambda extends TargetTypedExpression
    implements TargetTyped.Function, LambdaArgument {
  /** The body, bound with unconverted results. */
  private record Trial(
      List<Type> types, Binder inner, BoundFunction function, List<BoundExpression> results) {}

  private final LambdaExpression syntax;
  private final RangeVariables rangeVariables;
  private final @Nullable List<ParameterInfo> written;
  private final @Nullable Type writtenResult;
  private final List<Trial> trials = new ArrayList<>(1);
  private @Nullable Type blamed;

  Lambda(Binder binder, LambdaExpression syntax, RangeVariables rangeVariables) {
    super(binder, syntax.span(), "lambda");
    this.syntax = syntax;
    this.rangeVariables = rangeVariables;
    List<Parameter> parameters = syntax.parameters();
    boolean isExplicit =
        parameters != null
            && (parameters.isEmpty() || !(parameters.get(0).type() instanceof OmittedTypeName));
    written =
        parameters != null && isExplicit
            ? binder
                .compilation
                .declarations()
                .signatures()
                .parameters(parameters, binder.typeScope, binder.diagnostics)
            : null;
    if (written != null && parameters != null) {
      Bodies.bindDefaults(binder, written, parameters);
    }
    writtenResult =
        syntax.resultType() == null
            ? null
            : binder
                .types()
                .resolveResult(syntax.resultType(), binder.typeScope, binder.diagnostics);
  }

  public static BoundExpression bind(Binder binder, LambdaExpression syntax) {
    return new Lambda(binder, syntax, RangeVariables.NONE).node();
  }

  private @Nullable Expression expressionBody() {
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

  private Trial trial(List<Type> types, List<ParameterInfo> parameters) {
    Trial known = knownTrial(types);
    if (known != null) {
      return known;
    }
    Binder inner =
        enter(binder.with(binder.diagnostics.trial()), types, parameters, BuiltinType.ERROR);
    List<Variable> variables = declareParameters(inner);
    List<BoundExpression> results = inner.function().collectResults();
    Expression expression = expressionBody();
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

  private @Nullable String mismatch(FunctionTypes.Shape shape) {
    String mismatch =
        LambdaParameters.mismatch(syntax, written, shape.parameterTypes(), shape.parameters());
    return mismatch == null
            && writtenResult != null
            && !writtenResult.equals(shape.result())
            && !HostValues.areOneArgument(writtenResult, shape.result())
        ? "it must return '" + shape.result() + "'"
        : mismatch;
  }

  @Override
  public boolean convertsTo(Type target) {
    FunctionTypes.Shape shape = binder.resolver.functionTypes.shapeOf(target);
    if (shape == null) {
      return NaturalTypes.takesNaturalType(binder, this, target);
    }
    if (mismatch(shape) != null) {
      return false;
    }
    Trial trial = trial(shape.parameterTypes(), shape.parameters());
    Expression expression = expressionBody();
    if (trial.inner.diagnostics.hasErrors()) {
      return false;
    }
    if (shape.result() == BuiltinType.VOID) {
      return expression != null ? Effects.hasEffect(expression) : trial.results.isEmpty();
    }
    for (BoundExpression result : trial.results) {
      if (!binder.resolver.conversions.isImplicit(result, shape.result())) {
        return false;
      }
    }
    return expression != null
        || (!trial.inner.function().hasBareReturn()
            && !Flow.canComplete(
                trial.function.body(), binder.resolver.language, binder.resolver.meter));
  }

  @Override
  public BoundExpression convertTo(Type target) {
    blamed = null;
    FunctionTypes.Shape shape = binder.resolver.functionTypes.shapeOf(target);
    if (shape == null) {
      return NaturalTypes.takesNaturalType(binder, this, target)
          ? new Converter(binder).coerce(withoutTarget(), target)
          : refuse(target);
    }
    String mismatch = mismatch(shape);
    if (mismatch != null) {
      return BoundError.of(
          span,
          TypeFacts.hasError(target)
              ? BoundError.of(span)
              : binder.error(CallProblem.LAMBDA_MISMATCH, span, target, mismatch),
          abandon());
    }
    Expression expression = expressionBody();
    if (expression != null) {
      return new BoundLambda(
          span,
          target,
          finish(trial(shape.parameterTypes(), shape.parameters()), expression, shape),
          shape.invoke());
    }
    Trial known = knownTrial(shape.parameterTypes());
    if (known != null && isFinished(known, shape.result())) {
      trials.remove(known);
      binder.diagnostics.adopt(known.inner.diagnostics);
      BoundFunction.Ending ending =
          shape.result() == BuiltinType.VOID
              ? BoundFunction.Ending.RETURNS
              : BoundFunction.Ending.NEEDS_RETURN;
      BoundFunction function =
          new BoundFunction(
              span,
              method(known.types, shape.parameters(), shape.result()),
              known.function.parameters(),
              known.function.body(),
              ending,
              null);
      return new BoundLambda(span, target, function, shape.invoke());
    }
    Binder inner = enter(binder, shape.parameterTypes(), shape.parameters(), shape.result());
    return new BoundLambda(
        span,
        target,
        new Bodies(inner)
            .bind(span, declareParameters(inner), new ArrayList<>(), syntax.body().statements()),
        shape.invoke());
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

  @Override
  public BoundExpression withoutTarget() {
    Type natural = naturalType();
    return natural != null ? convertTo(natural) : hasErrors() ? abandon() : super.withoutTarget();
  }

  @Override
  protected String advice() {
    return "write its parameters' types, or give it a delegate type such as 'Func<int, bool>'";
  }

  @Override
  public BoundExpression abandon() {
    if (blamed != null) {
      int errors = binder.diagnostics.errorCount();
      BoundExpression converted = convertTo(blamed);
      if (binder.diagnostics.errorCount() == errors) {
        // All else fits, and flow analysis does not look into an error.
        binder.diagnostics.report(FlowProblem.LAMBDA_MISSING_RETURN, span);
      }
      return BoundError.of(span, converted);
    }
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
        expressionBody() == null
            ? function.body()
            : new BoundBlock(
                span,
                best.inner.scope.variables(),
                List.of(Bound.evaluate(Binder.failed(span, best.results))));
    binder.diagnostics.adopt(best.inner.diagnostics);
    BoundFunction unfinished =
        new BoundFunction(
            span,
            function.method(),
            function.parameters(),
            body,
            BoundFunction.Ending.UNKNOWN,
            null);
    return BoundError.of(
        span,
        new BoundLambda(
            span,
            BuiltinType.ERROR,
            unfinished,
            new MethodInstance(function.method(), function.method().owner())));
  }

  @Override
  public @Nullable List<Type> explicitParameterTypes() {
    if (written == null) {
      return null;
    }
    List<Type> types = new ArrayList<>(written.size());
    for (ParameterInfo parameter : written) {
      types.add(parameter.type());
    }
    return types;
  }

  @Override
  public boolean needsParameterTypes() {
    return written == null && syntax.parameters() != null;
  }

  @Override
  public @Nullable Type inferResult(List<Type> parameterTypes, List<ParameterInfo> parameters) {
    Trial trial = writtenResult != null ? null : trialFor(parameterTypes, parameters);
    if (trial == null) {
      return writtenResult;
    }
    boolean isVoid = trial.results.isEmpty() || trial.results.get(0).type() == BuiltinType.VOID;
    if (isVoid) {
      return BuiltinType.VOID;
    }
    Type common = binder.resolver.bestCommonType(trial.results);
    Type box = binder.resolver.commonBox(trial.results, common);
    return box != null ? box : common;
  }

  @Override
  public List<BoundExpression> results(List<Type> parameterTypes, List<ParameterInfo> parameters) {
    Trial trial = trialFor(parameterTypes, parameters);
    return trial == null ? List.of() : trial.results;
  }

  private @Nullable Trial trialFor(List<Type> types, List<ParameterInfo> parameters) {
    if (written != null) {
      return written.size() == types.size()
          ? trial(Objects.requireNonNull(explicitParameterTypes()), written)
          : null;
    }
    return LambdaParameters.mismatch(syntax, written, types, parameters) == null
        ? trial(types, parameters)
        : null;
  }

  @Override
  public @Nullable Type naturalType() {
    List<Type> types = explicitParameterTypes();
    Type result = types == null || written == null ? null : inferResult(types, written);
    return result == null || types == null || written == null
        ? null
        : NaturalTypes.naturalType(binder, span, types, written, result);
  }

  @Override
  public boolean hasErrors() {
    for (Trial trial : trials) {
      if (!trial.inner.diagnostics.hasErrors()) {
        return false;
      }
    }
    return !trials.isEmpty();
  }

  @Override
  public boolean hasParametersOf(Type target) {
    FunctionTypes.Shape shape = binder.resolver.functionTypes.shapeOf(target);
    return shape != null
        && LambdaParameters.mismatch(syntax, written, shape.parameterTypes(), shape.parameters())
            == null;
  }

  @Override
  public boolean lacksResultType() {
    return !trials.isEmpty()
        && !trials.get(0).results.isEmpty()
        && trials.get(0).results.get(0).type() != BuiltinType.VOID
        && binder.resolver.bestCommonType(trials.get(0).results) == null;
  }

  @Override
  public void blame(Type target) {
    blamed = target;
  }
}
