package org.cblang.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.AstWalker;
import org.cblang.ast.Expression;
import org.cblang.ast.FunctionStatement;
import org.cblang.ast.Identifier;
import org.cblang.ast.Parameter;
import org.cblang.ast.Statement;
import org.cblang.ast.YieldStatement;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundDefault;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundReturn;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.declare.sources.MethodSource;
import org.cblang.internal.model.Constant;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.StatementProblem;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What the bodies of methods, local functions and lambdas have in common. */
public final class Bodies {
  private final Binder binder;
  private final MethodInfo method;

  /** {@code binder} is at the function's outermost scope. */
  public Bodies(Binder binder) {
    this.binder = binder;
    this.method = Objects.requireNonNull(binder.function().method());
  }

  /** Makes the parameters' variables. One whose name is empty cannot be named. */
  public List<Variable> declareParameters(List<Identifier> names) {
    List<Variable> parameters = new ArrayList<>(names.size());
    for (int i = 0; i < names.size(); i++) {
      Identifier name = names.get(i);
      ParameterInfo parameter = method.parameters().get(i);
      Variable variable =
          new Variable(
              name.text().isEmpty() ? "_" : name.text(),
              parameter.type(),
              Variable.Origin.PARAMETER,
              parameter.refKind(),
              name.span());
      parameters.add(name.text().isEmpty() ? variable : binder.declare(name).define(variable));
    }
    return parameters;
  }

  /** Binds the statements, after those that {@code out} starts with. */
  public BoundFunction bind(
      Span span, List<Variable> parameters, List<BoundStatement> out, List<Statement> statements) {
    FunctionContext function = binder.function();
    boolean hasPrologue = !out.isEmpty();
    Type element = iteratorElement();
    if (element != null && YieldFinder.finds(statements)) {
      function.setYieldType(element);
      for (ParameterInfo parameter : method.parameters()) {
        if (parameter.refKind() != RefKind.NONE) {
          binder.diagnostics.report(
              StatementProblem.INVALID_ITERATOR,
              span,
              "a method with a 'ref', 'out' or 'in' parameter");
        }
      }
    }
    binder.compilation.bind(binder, statements, out);
    if (function.needsResult() && binder.has(Rule.DEFAULT_VALUES)) {
      out.add(new BoundReturn(span, Bound.initialValue(span, method.type())));
    }
    BoundFunction.Ending ending =
        function.isDamaged()
            ? BoundFunction.Ending.UNKNOWN
            : function.needsResult() && function.role() != MethodSource.Role.TOP_LEVEL
                ? BoundFunction.Ending.NEEDS_RETURN
                : BoundFunction.Ending.RETURNS;
    return new BoundFunction(
        span,
        method,
        parameters,
        new BoundBlock(span, binder.scope.variables(), out),
        ending,
        function.yieldType(),
        function.isPlain() && !hasPrologue);
  }

  /**
   * Returns what the function would yield if it were an iterator (standard, 15.14); null if it
   * cannot be one.
   */
  private @Nullable Type iteratorElement() {
    Type result = method.type();
    if (!(result instanceof ClassType sequence)
        || method.kind() == MethodInfo.Kind.LAMBDA
        || !binder.has(Feature.ITERATORS)) {
      return null;
    }
    if (TypeFacts.is(result, WellKnownType.GENERIC_ENUMERABLE)
        || TypeFacts.is(result, WellKnownType.GENERIC_ENUMERATOR)) {
      Type element =
          sequence.arguments().isEmpty() ? BuiltinType.OBJECT : sequence.arguments().get(0);
      return Substitution.upperBound(element);
    }
    return TypeFacts.is(result, WellKnownType.ENUMERABLE)
            || TypeFacts.is(result, WellKnownType.ENUMERATOR)
        ? BuiltinType.OBJECT
        : null;
  }

  /** Binds the default value of a parameter, and gives it to the parameter. */
  public static void bindDefault(Binder binder, ParameterInfo parameter, Expression expression) {
    Type plain = TypeFacts.withoutNullable(parameter.type());
    BoundExpression value = binder.operand(expression);
    boolean isPlain =
        binder.resolver.conversions.isImplicit(value, plain)
            && !IntrinsicClass.isTypeless(value.type());
    value = new Converter(binder).coerce(value, isPlain ? plain : parameter.type());
    if (!(value instanceof BoundDefault)
        && new Values(binder).requireConstant(value) instanceof BoundConstant constant) {
      parameter.setDefaultValue(new Constant(constant.type(), constant.value()));
    }
  }

  /** Binds the defaults of a lambda's or a local function's parameters. */
  public static void bindDefaults(
      Binder binder, List<ParameterInfo> parameters, List<Parameter> written) {
    for (int i = 0; i < written.size(); i++) {
      Expression value = written.get(i).defaultValue();
      if (value != null) {
        bindDefault(binder, parameters.get(i), value);
      }
    }
  }

  private static final class YieldFinder extends AstWalker {
    private boolean found;

    static boolean finds(List<Statement> statements) {
      YieldFinder finder = new YieldFinder();
      for (Statement statement : statements) {
        finder.visitStatement(statement);
      }
      return finder.found;
    }

    @Override
    protected void visitStatement(Statement node) {
      found |= node instanceof YieldStatement;
      if (!found && !(node instanceof FunctionStatement)) {
        super.visitStatement(node);
      }
    }

    @Override
    protected void visitExpression(Expression node) {}
  }
}
