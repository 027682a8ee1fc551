package org.cblang.internal.bind.operator;

import java.util.List;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.BinaryExpression;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.CallExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.LiteralExpression;
import org.cblang.ast.MemberExpression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.UnaryExpression;
import org.cblang.ast.UnaryOperator;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.Converter;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bind.Variables;
import org.cblang.internal.bind.access.EventAccess;
import org.cblang.internal.bind.access.Members;
import org.cblang.internal.bind.access.NameAdvice;
import org.cblang.internal.bind.access.Names;
import org.cblang.internal.bind.access.UntypedVariable;
import org.cblang.internal.bind.access.Use;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundCompoundAssignment;
import org.cblang.internal.bound.BoundCompoundAssignment.Form;
import org.cblang.internal.bound.BoundDiscard;
import org.cblang.internal.bound.BoundError;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundSequence;
import org.cblang.internal.bound.BoundUnconverted;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.DynamicType;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.ExpressionProblem;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.internal.resolve.HostValues;
import org.cblang.internal.resolve.OperatorSignature;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Binds assignments, compound assignments, increments and decrements (standard, 12.21). */
public final class Assignments {
  private final Binder binder;
  private final Converter converter;

  public Assignments(Binder binder) {
    this.binder = binder;
    this.converter = new Converter(binder);
  }

  public BoundExpression assign(AssignmentExpression assignment, boolean isUsed) {
    Span span = assignment.span();
    Expression left = assignment.target();
    BinaryOperator operator = assignment.operator();
    BoundVariable local = operator == null && !isUsed ? assignableLocal(left) : null;
    if (local != null) {
      return new Variables(binder).store(span, local, binder.operand(assignment.value()));
    }
    if (operator == null && Deconstructions.isTarget(left)) {
      return new Deconstructions(binder).bind(assignment, isUsed);
    }
    if (operator == null && UntypedVariable.isDiscard(binder, left)) {
      BoundExpression value = binder.value(assignment.value());
      return value.type() == BuiltinType.NULL
          ? binder.error(TypeProblem.CANNOT_INFER, span, "a discarded null")
          : new BoundAssignment(span, new BoundDiscard(left.span(), value.type()), value);
    }
    BoundExpression found =
        left instanceof NameExpression name ? new Names(binder).find(name, Use.ASSIGN) : null;
    if (found == null
        && !isUsed
        && left instanceof NameExpression name
        && (operator == null
            ? new NameAdvice(binder).explainsAssignment(name)
            : new NameAdvice(binder).explainsUpdate(name))) {
      return Binder.failed(span, binder.operand(assignment.value()));
    }
    if (operator == null && isUsed && binder.has(Feature.PATTERNS) && meansComparison(left)) {
      int from = left.span().end();
      int to = assignment.value().span().start();
      Span between = new Span(span.source(), from, to);
      Fix fix = between.text().strip().equals("=") ? Fix.replace(between, " == ") : null;
      binder.diagnostics.reportWithFix(
          ExpressionProblem.ASSIGNS_FOR_COMPARISON,
          span,
          "compare with '=='",
          fix,
          left.span().text());
      return BoundError.of(span);
    }
    BoundExpression named = found != null ? found : new Members(binder).named(left, Use.ASSIGN);
    if (named instanceof BoundUnconverted waiting
        && waiting.expression() instanceof EventAccess event
        && (operator == BinaryOperator.ADD || operator == BinaryOperator.SUBTRACT)) {
      return event.change(span, operator == BinaryOperator.ADD, binder.operand(assignment.value()));
    }
    BoundExpression target = new Variables(binder).assignable(left.span(), named);
    BoundExpression value = binder.operand(assignment.value());
    if (target.isError()) {
      return Binder.failed(
          span,
          target instanceof BoundVariable
              ? new Variables(binder).store(span, target, value)
              : target,
          target instanceof BoundVariable ? BoundError.of(span) : value);
    }
    if (isUsed && binder.has(Rule.VOID_ASSIGNMENT)) {
      binder.diagnostics.excluded(
          Rule.VOID_ASSIGNMENT, span, "value for an assignment; it can only stand as a statement");
    }
    BoundExpression result =
        operator == null
            ? new Variables(binder).store(span, target, value)
            : operator == BinaryOperator.COALESCE
                ? coalesce(span, target, value)
                : compound(span, left.span(), named, target, operator, value);
    return isUsed ? Values.fromHost(result) : result;
  }

  /** Returns the target if it is an ordinary local, of which there is nothing more to check. */
  private @Nullable BoundVariable assignableLocal(Expression target) {
    BoundVariable local =
        target instanceof NameExpression name ? Names.ordinaryLocal(binder, name) : null;
    Variable variable = local == null ? null : local.variable();
    return variable != null
            && variable.origin() == Variable.Origin.STATEMENT
            && variable.readOnly() == null
            && variable.type() != BuiltinType.ERROR
        ? local
        : null;
  }

  /**
   * An assignment whose value is used, and whose target is a plain path that is readable and no
   * more, was meant to compare.
   */
  private boolean meansComparison(Expression target) {
    Expression start = target;
    while (start instanceof MemberExpression member) {
      start = member.target();
    }
    if (!(start instanceof NameExpression)) {
      return target instanceof BinaryExpression
          || target instanceof CallExpression
          || target instanceof LiteralExpression;
    }
    Binder trial = binder.with(binder.diagnostics.trial());
    BoundExpression named = new Members(trial).named(target, Use.ASSIGN);
    return named instanceof BoundProperty property
        && property.setter() == null
        && new Variables(trial).assignable(target.span(), named).isError();
  }

  /**
   * Returns the stand-in for what a target holds, as a script's value; an error if it cannot be
   * read.
   */
  private BoundExpression read(
      Span span, BoundExpression named, BoundExpression target, Variable current) {
    if (named instanceof BoundProperty && target instanceof BoundField) {
      // A constructor stores into an automatic property's field, but reads its getter, which may be
      // overridden.
      return new BoundSequence(span, List.of(), List.of(current.at(span)), named);
    }
    BoundExpression checked =
        target instanceof BoundProperty ? new Values(binder).read(span, target) : target;
    return checked.isError() ? checked : Values.fromHost(current.at(span));
  }

  private BoundExpression compound(
      Span span,
      Span targetSpan,
      BoundExpression named,
      BoundExpression target,
      BinaryOperator operator,
      BoundExpression operand) {
    Variable current = Variable.temporary(target.type(), targetSpan);
    BoundExpression old = read(targetSpan, named, target, current);
    // The result of a predefined operator is cast back, if the right operand fits the target
    // (standard, 12.21.4).
    boolean mayNarrow =
        Operators.isShift(operator)
            || (!IntrinsicClass.isTypeless(operand.type())
                && binder.resolver.conversions.isImplicit(operand, old.type()));
    BoundExpression result = new Operators(binder).apply(span, old, operator, operand);
    if (mayNarrow
        && Numbers.isNumeric(TypeFacts.withoutNullable(result.type()))
        && Numbers.isNumeric(TypeFacts.withoutNullable(old.type()))) {
      result = converter.cast(span, result, old.type());
    }
    return new BoundCompoundAssignment(
        span,
        target,
        current,
        converter.coerce(result, target.type(), TypeProblem.ASSIGNMENT_TYPE, ""),
        Form.GIVES_NEW);
  }

  private BoundExpression coalesce(Span span, BoundExpression target, BoundExpression value) {
    Variable current = Variable.temporary(target.type(), span);
    if (read(span, target, target, current).isError()) {
      return Binder.failed(span, target, value);
    }
    if (!TypeFacts.mayBeNull(target.type())) {
      return Binder.failed(
          span,
          binder.error(TypeProblem.NOT_A_REFERENCE, span, "??=", target.type()),
          target,
          value);
    }
    Type plain = TypeFacts.withoutNullable(target.type());
    boolean givesPlain =
        TypeFacts.isNullable(target.type()) && binder.resolver.conversions.isImplicit(value, plain);
    BoundExpression stored =
        converter.coerce(
            givesPlain ? converter.coerce(value, plain) : value,
            target.type(),
            TypeProblem.ASSIGNMENT_TYPE,
            "");
    BoundExpression result =
        new BoundCompoundAssignment(span, target, current, stored, Form.IF_NULL);
    return givesPlain ? Bound.unwrap(result) : result;
  }

  public BoundExpression increment(UnaryExpression expression, boolean isUsed) {
    Span span = expression.span();
    Span targetSpan = expression.operand().span();
    UnaryOperator operator = expression.operator();
    BoundExpression local = assignableLocal(expression.operand());
    BoundExpression named =
        local != null ? local : new Members(binder).named(expression.operand(), Use.ASSIGN);
    BoundExpression target =
        local != null ? local : new Variables(binder).assignable(targetSpan, named);
    Variable current = Variable.temporary(target.type(), targetSpan);
    BoundExpression old = read(targetSpan, named, target, current);
    if (old.isError()) {
      return Binder.failed(span, old);
    }
    BoundExpression next =
        next(
            span,
            old,
            operator == UnaryOperator.POST_INCREMENT || operator == UnaryOperator.PRE_INCREMENT);
    if (next == null) {
      return Binder.failed(
          span,
          binder.error(
              TypeProblem.ARITHMETIC_OPERANDS, span, operator.symbol(), "'" + old.type() + "'"),
          target);
    }
    boolean isPostfix =
        operator == UnaryOperator.POST_INCREMENT || operator == UnaryOperator.POST_DECREMENT;
    BoundExpression result =
        new BoundCompoundAssignment(
            span,
            target,
            current,
            converter.coerce(next, target.type(), TypeProblem.ASSIGNMENT_TYPE, ""),
            isPostfix && isUsed ? Form.GIVES_OLD : Form.GIVES_NEW);
    return isUsed ? Values.fromHost(result) : result;
  }

  /** Returns the value after {@code old}, or before it; null if its type has no such operator. */
  private @Nullable BoundExpression next(Span span, BoundExpression old, boolean up) {
    BinaryOperator step = up ? BinaryOperator.ADD : BinaryOperator.SUBTRACT;
    if (old.type() == BuiltinType.INT && old instanceof BoundVariable) {
      return new Operators(binder).apply(span, old, step, Bound.integer(span, 1));
    }
    Type plain = TypeFacts.withoutNullable(old.type());
    if (Numbers.isNumeric(plain)
        || TypeFacts.is(plain, TypeKind.ENUM)
        || DynamicType.is(plain)
        || (HostValues.isHostType(plain)
            && HostTwins.familyOf(plain) == HostTwins.Family.NUMBER
            && binder.resolver.twins.exist())) {
      return converter.cast(
          span, new Operators(binder).apply(span, old, step, Bound.integer(span, 1)), old.type());
    }
    OperatorSignature signature =
        binder.resolver.operators.resolve(
            up ? Operator.INCREMENT : Operator.DECREMENT, List.of(old), binder.isChecked());
    if (signature == null || old.type() == BuiltinType.NULL) {
      return null;
    }
    return signature.method() != null
        ? new Operators(binder).unary(span, signature, old)
        : next(span, converter.coerce(old, signature.result()), up);
  }
}
