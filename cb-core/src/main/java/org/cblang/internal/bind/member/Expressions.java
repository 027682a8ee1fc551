package org.cblang.internal.bind.member;

import org.cblang.ast.AnonymousObjectExpression;
import org.cblang.ast.ArrayLiteralExpression;
import org.cblang.ast.AsExpression;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.BinaryExpression;
import org.cblang.ast.CallExpression;
import org.cblang.ast.CastExpression;
import org.cblang.ast.CheckedExpression;
import org.cblang.ast.CollectionExpression;
import org.cblang.ast.ConditionalAccessExpression;
import org.cblang.ast.ConditionalExpression;
import org.cblang.ast.DefaultExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.InterpolatedExpression;
import org.cblang.ast.IsExpression;
import org.cblang.ast.IsPatternExpression;
import org.cblang.ast.LambdaExpression;
import org.cblang.ast.LiteralExpression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.NewArrayExpression;
import org.cblang.ast.NewObjectExpression;
import org.cblang.ast.ParenthesizedExpression;
import org.cblang.ast.QueryExpression;
import org.cblang.ast.RangeExpression;
import org.cblang.ast.SizeofExpression;
import org.cblang.ast.SwitchExpression;
import org.cblang.ast.TupleExpression;
import org.cblang.ast.TypeName;
import org.cblang.ast.TypeofExpression;
import org.cblang.ast.UnaryExpression;
import org.cblang.ast.UnaryOperator;
import org.cblang.ast.WithExpression;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.access.Calls;
import org.cblang.internal.bind.access.Indexing;
import org.cblang.internal.bind.access.Members;
import org.cblang.internal.bind.access.Names;
import org.cblang.internal.bind.access.Use;
import org.cblang.internal.bind.creation.ArrayCreations;
import org.cblang.internal.bind.creation.CollectionLiteral;
import org.cblang.internal.bind.creation.Creations;
import org.cblang.internal.bind.creation.DefaultLiteral;
import org.cblang.internal.bind.creation.TupleExpressions;
import org.cblang.internal.bind.function.Lambda;
import org.cblang.internal.bind.function.Queries;
import org.cblang.internal.bind.operator.Assignments;
import org.cblang.internal.bind.operator.Concatenation;
import org.cblang.internal.bind.operator.Conditionals;
import org.cblang.internal.bind.operator.Effects;
import org.cblang.internal.bind.operator.NullOperators;
import org.cblang.internal.bind.operator.OperatorChains;
import org.cblang.internal.bind.operator.Operators;
import org.cblang.internal.bind.operator.TypeOperators;
import org.cblang.internal.bind.pattern.IsOperator;
import org.cblang.internal.bind.pattern.SwitchExpressionBinder;
import org.cblang.internal.bind.warning.ArgumentWarnings;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.problem.ExpressionProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.language.Feature;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;

/** Hands each kind of expression to the class that binds it. */
final class Expressions {
  private Expressions() {}

  static BoundExpression bind(Binder binder, Span span, Expression expression, boolean isUsed) {
    return switch (expression.kind()) {
      case LITERAL -> literal(binder, (LiteralExpression) expression);
      case NAME -> {
        BoundExpression local = Names.ordinaryLocal(binder, (NameExpression) expression);
        yield local != null ? local : read(binder, expression);
      }
      case MEMBER, INDEX, TYPE -> read(binder, expression);
      case THIS -> new Names(binder).self(span);
      case BASE ->
          binder.error(
              NameProblem.NOT_A_VALUE, span, "base", "a way to reach the parent's members");
      case PARENTHESIZED -> binder.operand(((ParenthesizedExpression) expression).inner());
      case INTERPOLATED ->
          new Concatenation(binder).interpolate((InterpolatedExpression) expression);
      case CALL -> new Calls(binder).bind((CallExpression) expression, isUsed);
      case NEW_OBJECT -> new Creations(binder).object((NewObjectExpression) expression);
      case ANONYMOUS_OBJECT ->
          new Creations(binder).anonymous((AnonymousObjectExpression) expression);
      case WITH -> new Creations(binder).with((WithExpression) expression);
      case NEW_ARRAY -> new ArrayCreations(binder).array((NewArrayExpression) expression);
      case ARRAY_LITERAL -> new ArrayCreations(binder).literal((ArrayLiteralExpression) expression);
      case COLLECTION -> CollectionLiteral.bind(binder, (CollectionExpression) expression);
      case TUPLE -> TupleExpressions.bind(binder, (TupleExpression) expression);
      case UNARY -> unary(binder, (UnaryExpression) expression, isUsed);
      case BINARY -> new OperatorChains(binder).bind((BinaryExpression) expression);
      case RANGE -> new Indexing(binder).range((RangeExpression) expression);
      case ASSIGNMENT -> new Assignments(binder).assign((AssignmentExpression) expression, isUsed);
      case CONDITIONAL -> Conditionals.bind(binder, (ConditionalExpression) expression);
      case CONDITIONAL_ACCESS ->
          new NullOperators(binder)
              .conditionalAccess((ConditionalAccessExpression) expression, isUsed);
      case CONDITIONAL_RECEIVER ->
          binder.conditionalReceiver != null
              ? binder.conditionalReceiver
              : misplaced(binder, span, "the receiver of '?.'");
      case CAST -> new TypeOperators(binder).cast((CastExpression) expression);
      case AS -> new TypeOperators(binder).as((AsExpression) expression);
      case TYPEOF -> new TypeOperators(binder).typeOf((TypeofExpression) expression);
      case SIZEOF -> new TypeOperators(binder).sizeOf((SizeofExpression) expression);
      case IS -> new IsOperator(binder).bind((IsExpression) expression);
      case IS_PATTERN -> new IsOperator(binder).bind((IsPatternExpression) expression);
      case SWITCH -> SwitchExpressionBinder.bind(binder, (SwitchExpression) expression);
      case DEFAULT -> {
        TypeName type = ((DefaultExpression) expression).type();
        yield type == null
            ? new DefaultLiteral(binder, span).node()
            : Bound.defaultOf(span, binder.type(type));
      }
      case CHECKED -> {
        CheckedExpression checked = (CheckedExpression) expression;
        yield binder
            .with(checked.isChecked() ? Binder.Checking.CHECKED : Binder.Checking.UNCHECKED)
            .operand(checked.inner());
      }
      case LAMBDA -> Lambda.bind(binder, (LambdaExpression) expression);
      case QUERY -> Queries.bind(binder, (QueryExpression) expression);
      case THROW -> misplaced(binder, span, "'throw'");
      case DECLARATION -> misplaced(binder, span, "a declaration");
      case ARGUMENT -> misplaced(binder, span, "a name, 'ref' or 'out'");
      case SPREAD -> misplaced(binder, span, "a spread");
      case INITIALIZER -> misplaced(binder, span, "an initializer");
      case PATTERN -> misplaced(binder, span, "a pattern");
      case ERROR -> {
        binder.diagnostics.noteSyntaxError();
        yield BoundError.of(span);
      }
    };
  }

  private static BoundExpression read(Binder binder, Expression name) {
    BoundExpression value =
        new Values(binder).read(name.span(), new Members(binder).named(name, Use.READ));
    return binder.has(Feature.LAMBDAS) ? value : Binder.settle(value);
  }

  private static BoundExpression misplaced(Binder binder, Span span, String what) {
    return binder.error(ExpressionProblem.MISPLACED, span, what);
  }

  private static BoundExpression literal(Binder binder, LiteralExpression literal) {
    Object value = literal.value();
    if (value instanceof String text && text.indexOf('{') >= 0) {
      new ArgumentWarnings(binder).checkText(literal.span(), text);
    }
    return new BoundConstant(
        literal.span(),
        literal.type(),
        literal.type() == BuiltinType.UINT32 && value instanceof Long bits
            ? (Object) bits.intValue()
            : value);
  }

  private static BoundExpression unary(Binder binder, UnaryExpression expression, boolean isUsed) {
    UnaryOperator operator = expression.operator();
    if (Effects.isIncrement(operator)) {
      return new Assignments(binder).increment(expression, isUsed);
    }
    if (operator == UnaryOperator.NULL_FORGIVING) {
      return binder.operand(expression.operand());
    }
    BoundExpression operand = binder.value(expression.operand());
    return operator == UnaryOperator.FROM_END
        ? new Indexing(binder).fromEnd(expression.span(), operand)
        : new Operators(binder).unary(expression.span(), operator, operand);
  }
}
