package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.cblang.ast.BinaryExpression;
import org.cblang.ast.BinaryOperator;
import org.cblang.ast.Operation;
import org.cblang.internal.problem.TypeProblem;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrConditional;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrStatement;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.Type;

/** Checks a run of binary operators, and keeps its IR shallow however long the run is. */
final class OperatorChains {
  /** Past this height, the result so far goes into a temporary. */
  private static final int MAX_HEIGHT = 24;

  private final Body body;
  private final Program program;

  /** The height of the tallest chain among the operands checked so far. */
  private int height;

  OperatorChains(Body body) {
    this.body = body;
    this.program = body.program;
  }

  IrExpression check(BinaryExpression chain) {
    int siblings = height;
    height = 0;
    BinaryOperator first = chain.operations().get(0).operator();
    boolean associative =
        first == BinaryOperator.AND_ALSO
            || first == BinaryOperator.OR_ELSE
            || first == BinaryOperator.COALESCE;
    for (int i = 1; associative && i < chain.operations().size(); i++) {
      associative = chain.operations().get(i).operator() == first;
    }
    IrExpression result =
        associative ? balance(chain, 0, chain.operations().size()) : foldFromLeft(chain);
    height = Math.max(height, siblings);
    return result;
  }

  private IrExpression foldFromLeft(BinaryExpression chain) {
    List<Operation> operations = chain.operations();
    List<IrStatement> setup = new ArrayList<>(0);
    IrExpression result = body.expressions.value(chain.first());
    LocalSymbol partial = null;
    Concatenation text = null;
    for (int i = 0; i < operations.size(); i++) {
      Operation operation = operations.get(i);
      Span span =
          operations.size() == 1 ? chain.span() : chain.span().to(operation.operand().span());
      IrExpression operand = body.expressions.value(operation.operand());
      if (body.operators.joins(
          text != null ? BuiltinType.STRING : result.type(),
          operation.operator(),
          operand.type())) {
        if (text == null) {
          text = new Concatenation(program);
          text.add(span, result);
        }
        text.add(span, operand);
        continue;
      }
      result =
          body.operators.apply(
              span, text != null ? text.finish(span) : result, operation.operator(), operand);
      text = null;
      if (++height > MAX_HEIGHT && i + 1 < operations.size() && !(result instanceof IrConstant)) {
        if (partial == null || !partial.type().equals(result.type())) {
          partial = LocalSymbol.temporary(result.type());
          setup.add(new IrDeclare(span, partial, result));
        } else {
          setup.add(Ir.set(partial, result));
        }
        result = Ir.get(span, partial);
        height = 0;
      }
    }
    height = setup.isEmpty() ? height : MAX_HEIGHT;
    return Ir.after(setup, text != null ? text.finish(chain.span()) : result);
  }

  /** Joins the operands {@code from} to {@code to}, inclusive, as a balanced tree. */
  private IrExpression balance(BinaryExpression chain, int from, int to) {
    if (from == to) {
      return body.expressions.value(
          from == 0 ? chain.first() : chain.operations().get(from - 1).operand());
    }
    int middle = (from + to - 1) >>> 1;
    IrExpression left = balance(chain, from, middle);
    IrExpression right = balance(chain, middle + 1, to);
    BinaryOperator operator = chain.operations().get(middle).operator();
    Span span = left.span().to(right.span());
    return operator == BinaryOperator.COALESCE
        ? coalesce(span, left, right)
        : body.operators.apply(span, left, operator, right);
  }

  private IrExpression coalesce(Span span, IrExpression left, IrExpression right) {
    IrExpression nullable = Erasure.beforeUnboxing(left);
    if (!nullable.type().isReference() && !Ir.isError(left)) {
      return program.error(TypeProblem.NOT_A_REFERENCE, span, "??", left.type());
    }
    Type type = body.expressions.commonType(span, left.type(), right.type());
    if (type == BuiltinType.ERROR) {
      return Ir.error(span);
    }
    List<IrStatement> setup = new ArrayList<>();
    IrExpression kept = Ir.keep(nullable, setup);
    IrExpression present =
        new IrBinary(
            span,
            BuiltinType.BOOL,
            kept,
            IrBinaryOperator.NOT_SAME,
            Ir.zero(span, BuiltinType.NULL));
    IrExpression value = program.conversions.convert(Erasure.fromErased(kept, left.type()), type);
    return Ir.after(
        setup,
        new IrConditional(span, type, present, value, program.conversions.convert(right, type)));
  }
}
