package org.cblang.internal.bind.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.Expression;
import org.cblang.ast.LambdaExpression;
import org.cblang.ast.OmittedTypeName;
import org.cblang.ast.Parameter;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bodies;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.TargetTypedExpression;
import org.cblang.internal.bind.access.LambdaArgument;
import org.cblang.internal.bind.access.NaturalTypes;
import org.cblang.internal.bind.function.LambdaBody.Trial;
import org.cblang.internal.bind.operator.Effects;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundLambda;
import org.cblang.internal.bound.TargetTyped;
import org.cblang.internal.flow.Flow;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.problem.CallProblem;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.resolve.FunctionTypes;
import org.cblang.internal.resolve.HostValues;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** An anonymous function (standard, 12.19 and 10.7), and the types that it converts to. */
public final class Lambda extends TargetTypedExpression
    implements TargetTyped.Function, LambdaArgument {

  private final LambdaExpression syntax;
  private final LambdaBody body;
  private final @Nullable List<ParameterInfo> written;
  private final @Nullable Type writtenResult;
  private @Nullable Type blamed;

  Lambda(Binder binder, LambdaExpression syntax, RangeVariables rangeVariables) {
    super(binder, syntax.span(), "lambda");
    this.syntax = syntax;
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
    body = new LambdaBody(binder, syntax, written, rangeVariables);
  }

  public static BoundExpression bind(Binder binder, LambdaExpression syntax) {
    return new Lambda(binder, syntax, RangeVariables.NONE).node();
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
    Trial trial = body.trial(shape.parameterTypes(), shape.parameters());
    Expression expression = body.expression();
    if (trial.inner().diagnostics.hasErrors()) {
      return false;
    }
    if (shape.result() == BuiltinType.VOID) {
      return expression != null ? Effects.hasEffect(expression) : trial.results().isEmpty();
    }
    for (BoundExpression result : trial.results()) {
      if (!binder.resolver.conversions.isImplicit(result, shape.result())) {
        return false;
      }
    }
    return expression != null
        || (!trial.inner().function().hasBareReturn()
            && !Flow.canComplete(
                trial.function().body(), binder.resolver.language, binder.resolver.meter));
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
    return new BoundLambda(span, target, body.bind(shape), shape.invoke());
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
    BoundFunction function = body.abandon();
    return BoundError.of(
        span,
        new BoundLambda(
            span,
            BuiltinType.ERROR,
            function,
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
    boolean isVoid = trial.results().isEmpty() || trial.results().get(0).type() == BuiltinType.VOID;
    if (isVoid) {
      return BuiltinType.VOID;
    }
    Type common = binder.resolver.bestCommonType(trial.results());
    Type box = binder.resolver.commonBox(trial.results(), common);
    return box != null ? box : common;
  }

  @Override
  public List<BoundExpression> results(List<Type> parameterTypes, List<ParameterInfo> parameters) {
    Trial trial = trialFor(parameterTypes, parameters);
    return trial == null ? List.of() : trial.results();
  }

  private @Nullable Trial trialFor(List<Type> types, List<ParameterInfo> parameters) {
    if (written != null) {
      return written.size() == types.size()
          ? body.trial(Objects.requireNonNull(explicitParameterTypes()), written)
          : null;
    }
    return LambdaParameters.mismatch(syntax, written, types, parameters) == null
        ? body.trial(types, parameters)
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
  public boolean hasParametersOf(Type target) {
    FunctionTypes.Shape shape = binder.resolver.functionTypes.shapeOf(target);
    return shape != null
        && LambdaParameters.mismatch(syntax, written, shape.parameterTypes(), shape.parameters())
            == null;
  }

  @Override
  public boolean hasErrors() {
    return body.hasErrors();
  }

  @Override
  public boolean lacksResultType() {
    return body.lacksResultType();
  }

  @Override
  public void blame(Type target) {
    blamed = target;
  }
}
