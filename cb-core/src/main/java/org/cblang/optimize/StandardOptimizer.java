package org.cblang.optimize;

import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.ir.IrConcat;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrStatement;
import org.cblang.phase.Optimizer;

/**
 * Does the work of every stock pass: {@link ConstantFolder}, {@link DeadCodeRemover}, {@link
 * ConcatJoiner} and {@link AppendLoopOptimizer}. Later releases may add passes. Immutable and
 * thread-safe.
 */
public final class StandardOptimizer implements Optimizer {
  /** Makes the optimizer that a compiler has by default. */
  public StandardOptimizer() {}

  @Override
  public IrProgram optimize(IrProgram program, DiagnosticSink diagnostics) {
    Simplification simplification = new Simplification();
    IrProgram simplified = simplification.rewrite(program);
    return simplification.sawConcatenation
        ? new AppendLoopOptimizer().optimize(simplified, diagnostics)
        : simplified;
  }

  /**
   * The first three passes work from the leaves up, so they share one walk, which is their cost.
   */
  private static final class Simplification extends ConstantFolder.Folding {
    boolean sawConcatenation;

    @Override
    protected IrStatement rewriteStatement(IrStatement node) {
      return DeadCodeRemover.prune(super.rewriteStatement(node));
    }

    @Override
    protected IrExpression rewriteExpression(IrExpression node) {
      IrExpression result = super.rewriteExpression(node);
      if (result instanceof IrConcat concat) {
        sawConcatenation = true;
        return ConcatJoiner.join(concat);
      }
      return DeadCodeRemover.prune(result);
    }
  }
}
