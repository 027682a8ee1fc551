package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.AssignmentExpression;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.Expression;
import org.cblang.ast.UnaryExpression;
import org.cblang.ast.UnaryOperator;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.internal.types.Primitives;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrSequence;
import org.cblang.ir.IrStatement;
import org.cblang.language.Rule;
import org.cblang.source.Span;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Checks assignments, compound assignments, increments and decrements. */
final class Assignments {
  private final Body body;
  private final Program program;
  private final Places places;

  Assignments(Body body) {
    this.body = body;
    this.program = body.program;
    this.places = body.places;
  }

  /** {@code used} is false where the value is dropped, which often saves a temporary. */
  IrExpression assign(AssignmentExpression assignment, boolean used) {
    Span span = assignment.span();
    Meaning place = target(assignment.target());
    IrExpression value = body.expressions.value(assignment.value());
    if (place == null) {
      return Ir.error(span);
    }
    if (used && program.has(Rule.VOID_ASSIGNMENT)) {
      program.excluded(
          Rule.VOID_ASSIGNMENT, span, "value for an assignment; it can only stand as a statement");
    }
    List<IrStatement> setup = new ArrayList<>(0);
    BinaryOperator operator = assignment.operator();
    if (operator != null || (used && !(place instanceof Meaning.Local))) {
      place = places.pin(place, setup);
    }
    if (operator != null) {
      IrExpression current = places.read(assignment.target().span(), place);
      IrExpression result = body.operators.apply(span, current, operator, value);
      boolean narrows =
          Primitives.isNumeric(result.type())
              && Primitives.isNumeric(current.type())
              && (Operators.isShift(operator)
                  || program.conversions.isImplicit(value.type(), current.type()));
      value = narrows ? Conversions.numeric(span, result, current.type()) : result;
    }
    return store(span, place, value, used, setup);
  }

  IrExpression increment(UnaryExpression expression, boolean used) {
    Span span = expression.span();
    UnaryOperator operator = expression.operator();
    Meaning place = target(expression.operand());
    if (place == null) {
      return Ir.error(span);
    }
    List<IrStatement> setup = new ArrayList<>(0);
    place = places.pin(place, setup);
    IrExpression old = places.read(expression.operand().span(), place);
    if (!Primitives.isNumeric(old.type())) {
      return Ir.isError(old)
          ? old
          : program.error(
              TypeProblem.ARITHMETIC_OPERANDS, span, operator.symbol(), "'" + old.type() + "'");
    }
    boolean givesOld =
        used
            && (operator == UnaryOperator.POST_INCREMENT
                || operator == UnaryOperator.POST_DECREMENT);
    boolean up =
        operator == UnaryOperator.POST_INCREMENT || operator == UnaryOperator.PRE_INCREMENT;
    if (givesOld) {
      old = Ir.keep(old, setup);
    }
    IrExpression sum =
        body.operators.apply(
            span, old, up ? BinaryOperator.ADD : BinaryOperator.SUBTRACT, Ir.integer(span, 1));
    IrExpression stored =
        store(span, place, Conversions.numeric(span, sum, old.type()), used && !givesOld, setup);
    if (!givesOld || !(stored instanceof IrSequence sequence)) {
      return stored;
    }
    setup.add(Ir.run(sequence.result()));
    return Ir.after(setup, old);
  }

  /** Stores a value in a pinned place, after {@code setup}. */
  IrExpression store(
      Span span, Meaning place, IrExpression value, boolean used, List<IrStatement> setup) {
    Type type = places.typeOf(place);
    IrExpression converted =
        program.conversions.coerce(value, type, TypeProblem.ASSIGNMENT_TYPE, "");
    if (!used || place instanceof Meaning.Local) {
      return Ir.after(setup, places.write(span, place, converted));
    }
    IrExpression kept = Ir.keep(converted, setup);
    setup.add(Ir.run(places.write(span, place, kept)));
    return Ir.after(setup, Ir.isError(kept) ? kept : Erasure.fromErased(kept, type));
  }

  private @Nullable Meaning target(Expression target) {
    return places.assignable(target.span(), body.names.resolve(target, Names.Use.ASSIGN));
  }
}
