package org.cblang.internal.bind.operator;

import java.util.List;
import org.cblang.ast.BinaryExpression;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.Expression;
import org.cblang.ast.NameExpression;
import org.cblang.ast.Operation;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bind.Bound;
import org.cblang.internal.bind.ConditionWarnings;
import org.cblang.internal.bind.Steps;
import org.cblang.internal.bind.access.NameAdvice;
import org.cblang.internal.bound.BoundBinary;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundSequence;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;

/** Binds a run of binary operators, and keeps its tree shallow however long the run is. */
public final class OperatorChains {
  /** Past this height, the result so far goes into a temporary. */
  private static final int MAX_HEIGHT = 24;

  private final Binder binder;
  private final Operators operators;

  public OperatorChains(Binder binder) {
    this.binder = binder;
    this.operators = new Operators(binder);
  }

  public BoundExpression bind(BinaryExpression chain) {
    List<Operation> operations = chain.operations();
    Operation head = operations.get(0);
    BinaryOperator first = head.operator();
    if (operations.size() == 1 && needsOnlyOperands(first)) {
      return operators.apply(
          chain.span(), binder.operand(chain.first()), first, binder.operand(head.operand()));
    }
    boolean associative =
        first == BinaryOperator.AND_ALSO
            || first == BinaryOperator.OR_ELSE
            || first == BinaryOperator.COALESCE;
    for (int i = 1; associative && i < operations.size(); i++) {
      associative = operations.get(i).operator() == first;
    }
    return associative ? balance(chain, 0, operations.size()) : foldFromLeft(chain);
  }

  private static boolean needsOnlyOperands(BinaryOperator operator) {
    return operator != BinaryOperator.EQUAL
        && operator != BinaryOperator.NOT_EQUAL
        && operator != BinaryOperator.AND_ALSO
        && operator != BinaryOperator.OR_ELSE
        && operator != BinaryOperator.COALESCE;
  }

  private BoundExpression foldFromLeft(BinaryExpression chain) {
    List<Operation> operations = chain.operations();
    BoundExpression result = binder.operand(chain.first());
    int height = operations.size() == 1 ? 0 : heightOf(result);
    Steps steps = null;
    Variable partial = null;
    Concatenation text = null;
    for (int i = 0; i < operations.size(); i++) {
      Operation operation = operations.get(i);
      Span span =
          operations.size() == 1 ? chain.span() : chain.span().to(operation.operand().span());
      boolean isEquality =
          operation.operator() == BinaryOperator.EQUAL
              || operation.operator() == BinaryOperator.NOT_EQUAL;
      BoundExpression operand =
          isEquality && operation.operand() instanceof NameExpression word
              ? new NameAdvice(binder).comparedWith(result.type(), word)
              : binder.operand(operation.operand());
      BoundExpression left =
          text != null ? new BoundConstant(span, BuiltinType.STRING, "") : result;
      if (!IntrinsicClass.isTypeless(left.type())
          && !IntrinsicClass.isTypeless(operand.type())
          && operators.joins(left, operation.operator(), operand)) {
        text =
            (text != null ? text : new Concatenation(binder).add(span, Binder.settle(result)))
                .add(span, Binder.settle(operand));
        continue;
      }
      result =
          operators.apply(
              span, text != null ? text.finish(span) : result, operation.operator(), operand);
      if (isEquality && left.type().isReference()) {
        ConditionWarnings.checkComparison(
            binder, chain.first().span(), operation.operand().span(), result);
      }
      text = null;
      if (i + 1 < operations.size() && operations.get(i + 1).operator() != operation.operator()) {
        binder.written(span, result);
      }
      if (++height > MAX_HEIGHT
          && i + 1 < operations.size()
          && !(result instanceof BoundConstant)) {
        steps = steps != null ? steps : new Steps();
        partial =
            partial != null && partial.type().equals(result.type())
                ? partial
                : steps.temporary(result.type(), span);
        steps.add(Bound.assign(partial, result));
        result = partial.at(span);
        height = 0;
      }
    }
    result = text != null ? text.finish(chain.span()) : result;
    return steps == null ? result : steps.before(result);
  }

  /**
   * Counts the operators down an operand's left side, since a chain in parentheses adds its height
   * to this one's.
   */
  private static int heightOf(BoundExpression operand) {
    int height = 0;
    for (BoundExpression next = operand;
        height < MAX_HEIGHT && next instanceof BoundBinary binary;
        next = binary.left()) {
      height++;
    }
    return operand instanceof BoundSequence ? MAX_HEIGHT : height;
  }

  /** Joins the operands {@code from} to {@code to}, inclusive, as a balanced tree. */
  private BoundExpression balance(BinaryExpression chain, int from, int to) {
    boolean coalesces = chain.operations().get(0).operator() == BinaryOperator.COALESCE;
    if (from == to) {
      Expression operand = from == 0 ? chain.first() : chain.operations().get(from - 1).operand();
      return coalesces && to == chain.operations().size()
          ? Thrown.orOperand(binder, operand)
          : binder.operand(operand);
    }
    // The types of a run of '??' depend on its grouping from the right, which a short one keeps.
    int middle = coalesces && to - from <= MAX_HEIGHT ? from : (from + to - 1) >>> 1;
    BoundExpression left = balance(chain, from, middle);
    BoundExpression right = balance(chain, middle + 1, to);
    Span span = left.span().to(right.span());
    return coalesces
        ? new NullOperators(binder).coalesce(span, Binder.settle(left), right)
        : operators.apply(span, left, chain.operations().get(middle).operator(), right);
  }
}
