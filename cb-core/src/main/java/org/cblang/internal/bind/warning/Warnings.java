package org.cblang.internal.bind.warning;

import org.cblang.ast.BinaryOperator;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.EmptyStatement;
import org.cblang.ast.ForStatement;
import org.cblang.ast.ForeachStatement;
import org.cblang.ast.IfStatement;
import org.cblang.ast.Statement;
import org.cblang.ast.WhileStatement;
import org.cblang.diagnostic.Fix;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Values;
import org.cblang.internal.bound.BoundAssignment;
import org.cblang.internal.bound.BoundCall;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundNew;
import org.cblang.internal.bound.BoundNewArray;
import org.cblang.internal.bound.BoundProperty;
import org.cblang.internal.bound.BoundSequence;
import org.cblang.internal.bound.BoundThis;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.declare.sources.MethodSource;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.ExpressionWarning;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.resolve.HostTwins;
import org.cblang.internal.resolve.HostValues;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * Warns of valid C# that is surely not what its author meant. Only a dialect with C# 12's patterns
 * gets these warnings.
 */
public final class Warnings {
  private final Binder binder;

  public Warnings(Binder binder) {
    this.binder = binder;
  }

  /**
   * Looks at what an {@code if}, an {@code else} or a loop runs; {@code next} is the statement
   * after that one.
   */
  public void checkBody(Statement statement, @Nullable Statement next) {
    Statement body =
        switch (statement.kind()) {
          case IF -> {
            IfStatement choice = (IfStatement) statement;
            yield choice.otherwise() != null
                ? choice.otherwise()
                : choice.branches().get(choice.branches().size() - 1).body();
          }
          case WHILE -> ((WhileStatement) statement).body();
          case FOR -> ((ForStatement) statement).body();
          case FOREACH -> ((ForeachStatement) statement).body();
          default -> null;
        };
    // A loop may well do all its work in its header.
    if (body instanceof EmptyStatement
        && (statement instanceof IfStatement || next instanceof BlockStatement)) {
      binder.diagnostics.reportWithFix(
          ExpressionWarning.EMPTY_BODY,
          body.span(),
          "remove the ';'",
          Fix.replace(body.span(), ""));
      binder.diagnostics.silence(FlowProblem.UNREACHABLE_CODE);
    }
  }

  /** Looks at an expression whose value is dropped. */
  public void checkDropped(BoundExpression value) {
    if (value instanceof BoundAssignment assignment
        && isSame(assignment.target(), assignment.value())) {
      binder.diagnostics.report(
          ExpressionWarning.SAME_OPERANDS, value.span(), "=", assignment.value().span().text());
    } else if (value instanceof BoundCall call
        && call.method().method().linkage() != null
        && !call.method().method().isHost()
        && onlyComputes(call)) {
      binder.diagnostics.reportWithHint(
          ExpressionWarning.UNUSED_RESULT,
          call.span(),
          "keep the result, as in 'x = x." + call.method().method().name() + "(...)'",
          call.method().method().name());
    }
  }

  /**
   * A string or one of the library's structs never changes, and a query does nothing until it is
   * gone through.
   */
  private static boolean onlyComputes(BoundCall call) {
    BoundExpression receiver = call.receiver();
    if (receiver != null) {
      return (receiver.type() == BuiltinType.STRING || TypeFacts.isValueType(receiver.type()))
          && call.type().equals(receiver.type());
    }
    return call.method().method().has(MethodInfo.Trait.EXTENSION)
        && TypeFacts.is(call.type(), TypeKind.INTERFACE);
  }

  /** Looks at a predefined operator and its operands, before they are converted. */
  public void checkOperator(
      Span span, BoundExpression left, BinaryOperator operator, BoundExpression right) {
    switch (operator) {
      case EQUAL, NOT_EQUAL -> checkEquality(span, left, operator, right);
      case REMAINDER -> checkDivisor(span, left, right);
      case DIVIDE -> {
        checkDivisor(span, left, right);
        if (left instanceof BoundConstant a
            && a.field() == null
            && a.value() instanceof Integer dividend
            && right instanceof BoundConstant b
            && b.field() == null
            && b.value() instanceof Integer divisor
            && dividend > 0
            && left.span().text().indexOf('/') < 0 // Such as the date 1/2/2026.
            && dividend < divisor) {
          binder.diagnostics.reportWithFix(
              ExpressionWarning.WHOLE_DIVISION,
              span,
              "write '" + dividend + "m / " + divisor + "' to keep the fraction",
              Fix.replace(left.span(), dividend + "m"),
              span.text());
        }
      }
      case XOR -> {
        boolean looksLikePower =
            (BoundConstant.is(right, 2) || BoundConstant.is(right, 3))
                && right.span().text().length() == 1;
        if (looksLikePower && Numbers.isIntegral(left.type()) && isOutsideClasses()) {
          binder.diagnostics.reportWithHint(
              ExpressionWarning.NOT_A_POWER,
              span,
              "write 'Math.Pow("
                  + left.span().text()
                  + ", "
                  + right.span().text()
                  + ")', or '0x"
                  + right.span().text()
                  + "' if bits are meant");
        }
      }
      default -> {}
    }
  }

  private void checkDivisor(Span span, BoundExpression left, BoundExpression right) {
    Type type = left.type();
    if (BoundConstant.is(right, 0)
        && !(left instanceof BoundConstant)
        && (Numbers.isIntegral(type)
            || type == BuiltinType.DECIMAL
            || binder.resolver.twins.twinOf(type) == BuiltinType.DECIMAL)) {
      binder.diagnostics.report(ExpressionWarning.DIVISION_BY_ZERO, span);
    }
  }

  /** Whoever writes classes knows what '^' is. */
  private boolean isOutsideClasses() {
    return binder.function().role() == MethodSource.Role.TOP_LEVEL
        || binder.owner().equals(binder.compilation.declarations().functions());
  }

  private void checkEquality(
      Span span, BoundExpression left, BinaryOperator operator, BoundExpression right) {
    // A real differs from itself if it is NaN.
    if (isSame(left, right) && left.type() instanceof BuiltinType && !Numbers.isReal(left.type())) {
      binder.diagnostics.report(
          ExpressionWarning.SAME_OPERANDS, span, operator.symbol(), left.span().text());
    } else if (right.type() == BuiltinType.NULL
        && !TypeFacts.mayBeNull(left.type())
        && !(left.type() instanceof TypeVariable)
        && !HostValues.isBoxed(left)
        && (new Values(binder).beforeUnboxing(left) == left || isOfOwnDictionary(left))) {
      binder.diagnostics.report(
          ExpressionWarning.NEVER_NULL, span, left.type(), operator == BinaryOperator.NOT_EQUAL);
    } else if ((left instanceof BoundNewArray
            || right instanceof BoundNewArray
            || isNewList(left)
            || isNewList(right))
        && left.type() != BuiltinType.NULL
        && right.type() != BuiltinType.NULL) {
      binder.diagnostics.reportWithHint(
          ExpressionWarning.NEW_REFERENCE,
          span,
          "compare the elements with 'a.SequenceEqual(b)'",
          operator.symbol());
    }
  }

  /** A missing key throws there, where Java's maps give null. */
  private static boolean isOfOwnDictionary(BoundExpression value) {
    return value instanceof BoundProperty entry
        && HostTwins.is(entry.property().owner(), "System.Collections.Generic.Dictionary");
  }

  private static boolean isNewList(BoundExpression value) {
    return TypeFacts.is(value.type(), WellKnownType.LIST)
        && (value instanceof BoundNew
            || (value instanceof BoundSequence initialized
                && initialized.value() instanceof BoundVariable));
  }

  private static boolean isSame(@Nullable BoundExpression one, @Nullable BoundExpression other) {
    if (one instanceof BoundVariable first && other instanceof BoundVariable second) {
      return first.variable().equals(second.variable());
    }
    if (one instanceof BoundField first && other instanceof BoundField second) {
      return first.field() == second.field()
          && first.owner().equals(second.owner())
          && isSame(first.receiver(), second.receiver());
    }
    if (one instanceof BoundProperty first && other instanceof BoundProperty second) {
      boolean isPlain =
          first.property().backingField() != null || first.property().someAccessor().isHost();
      return isPlain
          && first.property().someAccessor() == second.property().someAccessor()
          && first.indexes().isEmpty()
          && isSame(first.receiver(), second.receiver());
    }
    return (one == null && other == null)
        || (one instanceof BoundThis && other instanceof BoundThis);
  }
}
