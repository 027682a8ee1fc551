package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.ast.ArrayLiteralExpression;
import org.cblang.ast.AsExpression;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.BinaryExpression;
import org.cblang.ast.CallExpression;
import org.cblang.ast.CastExpression;
import org.cblang.ast.ConditionalExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.InterpolatedExpression;
import org.cblang.ast.IsExpression;
import org.cblang.ast.LiteralExpression;
import org.cblang.ast.NewArrayExpression;
import org.cblang.ast.NewObjectExpression;
import org.cblang.ast.ParenthesizedExpression;
import org.cblang.ast.UnaryExpression;
import org.cblang.ast.UnaryOperator;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.types.Primitives;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrConditional;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrThis;
import org.cblang.ir.IrTypeTest;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Types each expression once, and hands the larger jobs to their own classes. */
final class ExpressionChecker {
  private final Body body;
  private final Program program;

  ExpressionChecker(Body body) {
    this.body = body;
    this.program = body.program;
  }

  /** Checks an expression that must have a value. */
  IrExpression value(Expression expression) {
    IrExpression value = check(expression, true);
    return value.type() == BuiltinType.VOID
        ? program.error(TypeProblem.NO_VALUE, expression.span())
        : value;
  }

  List<IrExpression> values(List<Expression> expressions) {
    List<IrExpression> values = new ArrayList<>(expressions.size());
    for (int i = 0; i < expressions.size(); i++) {
      values.add(value(expressions.get(i)));
    }
    return values;
  }

  /** Checks an expression that stands as a statement. */
  IrExpression effect(Expression expression) {
    IrExpression value = check(expression, false);
    if (!hasEffect(expression)
        && !Ir.isError(value)
        && !body.damaged
        && !program.has(Rule.ANY_EXPRESSION_IS_A_STATEMENT)) {
      return program.error(FlowProblem.NOT_A_STATEMENT, expression.span());
    }
    return value;
  }

  IrExpression condition(Expression expression, Problem otherwise) {
    IrExpression value = value(expression);
    return value.type() == BuiltinType.BOOL || Ir.isError(value)
        ? value
        : program.errorWithHint(
            otherwise,
            expression.span(),
            new Hints(program).forCondition(expression),
            value.type());
  }

  /** Checks the first value of a variable, which may be a bare list of elements. */
  IrExpression initializer(Expression expression, Type type) {
    if (expression instanceof ArrayLiteralExpression literal && !program.has(Rule.SIZED_ARRAYS)) {
      return new Creations(body).elements(literal, type);
    }
    IrExpression value = value(expression);
    boolean arithmetic =
        expression instanceof BinaryExpression && Primitives.isNumeric(value.type());
    return program.conversions.coerce(
        value,
        type,
        arithmetic ? TypeProblem.ARITHMETIC_INITIALIZER_TYPE : TypeProblem.INITIALIZER_TYPE,
        "");
  }

  IrConstant constant(Expression expression, Type type) {
    return requireConstant(initializer(expression, type));
  }

  IrConstant requireConstant(IrExpression value) {
    return (IrConstant)
        (value instanceof IrConstant
            ? value
            : program.error(TypeProblem.NOT_CONSTANT, value.span()));
  }

  /** Converts an array's index or size to an int. */
  IrExpression asIndex(IrExpression value) {
    return value.type() == BuiltinType.LONG
        ? new IrConvert(value.span(), BuiltinType.INT, IrConversion.CHECKED, value)
        : program.conversions.coerce(value, BuiltinType.INT);
  }

  IrExpression self(Span span) {
    return body.hasThis && body.owner != program.functions
        ? new IrThis(span, body.owner.type)
        : program.error(NameProblem.NO_THIS, span);
  }

  /** Checks an expression that may be void; {@code used} is false if any value is dropped. */
  IrExpression check(Expression expression, boolean used) {
    Span span = expression.span();
    return switch (expression.kind()) {
      case LITERAL -> literal(span, ((LiteralExpression) expression).value());
      case NAME, MEMBER, INDEX, TYPE ->
          body.places.read(span, body.names.resolve(expression, Names.Use.READ));
      case THIS -> self(span);
      case BASE ->
          program.error(
              NameProblem.NOT_A_VALUE, span, "base", "a way to reach the parent's members");
      case PARENTHESIZED -> value(((ParenthesizedExpression) expression).inner());
      case INTERPOLATED ->
          new Concatenation(program).interpolate(body, (InterpolatedExpression) expression);
      case CALL -> body.calls.call((CallExpression) expression, used);
      case NEW_OBJECT -> new Creations(body).object((NewObjectExpression) expression);
      case NEW_ARRAY -> new Creations(body).array((NewArrayExpression) expression);
      case ARRAY_LITERAL -> new Creations(body).literal((ArrayLiteralExpression) expression);
      case UNARY -> unary((UnaryExpression) expression, used);
      case BINARY -> body.chains.check((BinaryExpression) expression);
      case ASSIGNMENT -> new Assignments(body).assign((AssignmentExpression) expression, used);
      case CONDITIONAL -> conditional((ConditionalExpression) expression);
      case CAST -> cast((CastExpression) expression);
      case IS -> is((IsExpression) expression);
      case AS -> as((AsExpression) expression);
      case ERROR -> Ir.error(span);
      default -> throw new IllegalArgumentException("unexpected " + expression.kind());
    };
  }

  private static boolean hasEffect(Expression expression) {
    return switch (expression.kind()) {
      case CALL, ASSIGNMENT, NEW_OBJECT -> true;
      case UNARY -> isIncrement(((UnaryExpression) expression).operator());
      default -> false;
    };
  }

  private static boolean isIncrement(UnaryOperator operator) {
    return operator == UnaryOperator.PRE_INCREMENT
        || operator == UnaryOperator.PRE_DECREMENT
        || operator == UnaryOperator.POST_INCREMENT
        || operator == UnaryOperator.POST_DECREMENT;
  }

  private IrExpression literal(Span span, @Nullable Object value) {
    Type type;
    if (value instanceof Integer) {
      type = BuiltinType.INT;
    } else if (value instanceof String) {
      type = BuiltinType.STRING;
    } else {
      type =
          value == null
              ? BuiltinType.NULL
              : Objects.requireNonNull(Primitives.ofBox(value.getClass()));
    }
    IrConstant literal = new IrConstant(span, type, value);
    if (type == BuiltinType.LONG) {
      program.unsigned.noteLiteral(literal);
    }
    return literal;
  }

  private IrExpression unary(UnaryExpression expression, boolean used) {
    return isIncrement(expression.operator())
        ? new Assignments(body).increment(expression, used)
        : body.operators.unary(
            expression.span(), expression.operator(), value(expression.operand()));
  }

  private IrExpression conditional(ConditionalExpression expression) {
    Span span = expression.span();
    IrExpression condition = condition(expression.condition(), TypeProblem.BRANCH_CONDITION_TYPE);
    IrExpression whenTrue = value(expression.whenTrue());
    IrExpression whenFalse = value(expression.whenFalse());
    Type type = commonType(span, whenTrue.type(), whenFalse.type());

    if (Ir.isError(condition) || type == BuiltinType.ERROR) {
      return Ir.error(span);
    }
    IrExpression first = program.conversions.convert(whenTrue, type);
    IrExpression second = program.conversions.convert(whenFalse, type);
    IrExpression result =
        condition instanceof IrConstant
                && first instanceof IrConstant a
                && second instanceof IrConstant b
            ? new IrConstant(span, type, (Ir.isConstant(condition, true) ? a : b).value())
            : new IrConditional(span, type, condition, first, second);
    return program.unsigned.choose(whenTrue, whenFalse, result);
  }

  /** Returns the one of two types that the other converts to. */
  Type commonType(Span span, Type one, Type other) {
    if (one == BuiltinType.ERROR || other == BuiltinType.ERROR) {
      return BuiltinType.ERROR;
    }
    if (one == BuiltinType.NULL && other == BuiltinType.NULL) {
      return program.error(TypeProblem.NO_COMMON_TYPE, span, one, other).type();
    }
    if (program.conversions.isImplicit(other, one)) {
      return one;
    }
    if (program.conversions.isImplicit(one, other)) {
      return other;
    }
    if (program.has(Rule.CONDITIONAL_FINDS_ANCESTOR)
        && one instanceof ClassType first
        && other instanceof ClassType) {
      ClassType ancestor = first;
      while (ancestor != null && !Types.isErasedSubtype(other, ancestor)) {
        ancestor = Types.superclass(ancestor);
      }
      return ancestor != null ? ancestor : BuiltinType.OBJECT;
    }
    return program.error(TypeProblem.NO_COMMON_TYPE, span, one, other).type();
  }

  private IrExpression cast(CastExpression cast) {
    Type type = body.resolve(cast.type());
    return program.conversions.cast(cast.span(), value(cast.operand()), type);
  }

  private IrExpression is(IsExpression test) {
    IrExpression operand = program.unsigned.requireSigned(value(test.operand()));
    Type type = body.resolve(test.type());
    if (Ir.isError(operand) || type == BuiltinType.ERROR) {
      return Ir.error(test.span());
    }
    return new IrTypeTest(
        test.span(), program.conversions.convert(operand, BuiltinType.OBJECT), type);
  }

  private IrExpression as(AsExpression test) {
    Span span = test.span();
    IrExpression operand = value(test.operand());
    Type type = body.resolve(test.type());
    if (Ir.isError(operand) || type == BuiltinType.ERROR) {
      return Ir.error(span);
    }
    if (!type.isReference()) {
      return program.error(TypeProblem.NOT_A_REFERENCE, span, "as", type);
    }
    if (program.conversions.isImplicit(operand.type(), type)) {
      return program.conversions.convert(operand, type);
    }
    if (!program.conversions.mayBe(operand.type(), type)) {
      return program.conversions.mismatch(operand, type, TypeProblem.INVALID_CAST, "");
    }
    List<IrStatement> setup = new ArrayList<>();
    IrExpression kept = Ir.keep(operand, setup);
    IrExpression narrowed = new IrConvert(span, type, IrConversion.RETYPE, kept);
    return Ir.after(
        setup,
        new IrConditional(
            span, type, new IrTypeTest(span, kept, type), narrowed, Ir.zero(span, type)));
  }
}
