package org.cblang.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.model.ConstantFolding;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.Operator;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrRewriter;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrUnary;
import org.cblang.ir.IrWalker;
import org.cblang.phase.Optimizer;
import org.cblang.symbol.LocalSymbol;
import org.jspecify.annotations.Nullable;

/**
 * Computes operators and numeric conversions whose operands are constants, and replaces a read of a
 * local by its value where the local's only assignment is a constant and has certainly run. What
 * would fault is left to fault when it runs. Immutable and thread-safe.
 */
public final class ConstantFolder implements Optimizer {
  /** Makes the pass. */
  public ConstantFolder() {}

  @Override
  public IrProgram optimize(IrProgram program, DiagnosticSink diagnostics) {
    return new Folding().rewrite(program);
  }

  static class Folding extends IrRewriter {
    private final Assignments assignments = new Assignments();
    private final Map<LocalSymbol, IrConstant> known = new HashMap<>();

    /** The keys of {@link #known}, oldest first, so that a block can forget what it learned. */
    private final List<LocalSymbol> learned = new ArrayList<>();

    @Override
    protected IrMethod rewriteMethod(IrMethod node) {
      assignments.enter(node);
      return super.rewriteMethod(node);
    }

    @Override
    protected IrStatement rewriteStatement(IrStatement node) {
      int mark = learned.size();
      IrStatement result = super.rewriteStatement(node);
      if (result instanceof IrBlock) {
        forgetSince(mark);
      } else if (result instanceof IrDeclare declare) {
        learn(declare.local(), declare.initializer());
      } else if (result instanceof IrEvaluate evaluate
          && evaluate.expression() instanceof IrSetLocal set) {
        learn(set.local(), set.value());
      }
      return result;
    }

    @Override
    protected IrExpression rewriteExpression(IrExpression node) {
      if (node instanceof IrGetLocal get) {
        IrConstant constant = known.get(get.local());
        return constant == null ? node : new IrConstant(node.span(), get.type(), constant.value());
      }
      int mark = learned.size();
      IrExpression result = super.rewriteExpression(node);
      forgetSince(mark);
      Object value = valueOf(result);
      return value == null ? result : new IrConstant(node.span(), result.type(), value);
    }

    private void learn(LocalSymbol local, @Nullable IrExpression value) {
      if (value instanceof IrConstant constant
          && constant.value() != null
          && constant.type().equals(local.type())
          && assignments.isSingle(local)) {
        known.put(local, constant);
        learned.add(local);
      }
    }

    private void forgetSince(int mark) {
      while (learned.size() > mark) {
        known.remove(learned.remove(learned.size() - 1));
      }
    }
  }

  /** Returns the value of an operation on constants; null if it is none, or faults. */
  private static @Nullable Object valueOf(IrExpression node) {
    Object value = null;
    if (node instanceof IrBinary binary
        && binary.left() instanceof IrConstant left
        && binary.right() instanceof IrConstant right) {
      value = valueOf(binary.operator(), left, right);
    } else if (node instanceof IrUnary unary
        && unary.operand() instanceof IrConstant operand
        && operand.value() != null) {
      Operator operator = Operator.of(unary.operator().symbol(), 1);
      value = ConstantFolding.unary(operator, operand.type(), operand.value(), true);
    } else if (node instanceof IrConvert convert
        && (convert.conversion() == IrConversion.NUMERIC
            || convert.conversion() == IrConversion.CHECKED)
        && convert.operand() instanceof IrConstant operand
        && operand.value() != null) {
      // What a real becomes out of range is left to the backend.
      boolean wraps =
          convert.conversion() == IrConversion.NUMERIC && Numbers.isIntegral(operand.type());
      value = ConstantFolding.convert(operand.value(), operand.type(), convert.type(), wraps);
    }
    return value == null || value instanceof ConstantFolding.Failure ? null : value;
  }

  private static @Nullable Object valueOf(
      IrBinaryOperator written, IrConstant left, IrConstant right) {
    if ((written == IrBinaryOperator.DIVIDE || written == IrBinaryOperator.REMAINDER)
        && ConstantFolding.binary(Operator.DIVIDE, left.type(), left.value(), right.value(), false)
            == ConstantFolding.Failure.OVERFLOW) {
      return null; // The least integer and -1 fault, even for a remainder.
    }
    Operator operator =
        written == IrBinaryOperator.WRAPPING_DIVIDE
            ? Operator.DIVIDE
            : written == IrBinaryOperator.WRAPPING_REMAINDER
                ? Operator.REMAINDER
                : Operator.of(written.symbol(), 2);
    return ConstantFolding.binary(operator, left.type(), left.value(), right.value(), true);
  }

  /** Counts the places that give each local of a method a value. */
  private static final class Assignments extends IrWalker {
    private Map<LocalSymbol, Boolean> single = new HashMap<>();

    private @Nullable IrMethod uncounted;

    /** Most methods store no constant in a local, and are never asked about. */
    void enter(IrMethod method) {
      uncounted = method;
    }

    boolean isSingle(LocalSymbol local) {
      if (uncounted != null) {
        // A new map, as clearing one that a huge method grew would cost that much for every method.
        single = new HashMap<>();
        visitMethod(uncounted);
        uncounted = null;
      }
      return single.getOrDefault(local, false);
    }

    @Override
    protected void visitStatement(IrStatement node) {
      if (node instanceof IrDeclare declare && declare.initializer() != null) {
        note(declare.local());
      }
      super.visitStatement(node);
    }

    @Override
    protected void visitExpression(IrExpression node) {
      if (node instanceof IrSetLocal set) {
        note(set.local());
      }
      super.visitExpression(node);
    }

    private void note(LocalSymbol local) {
      single.put(local, !single.containsKey(local));
    }
  }
}
