package org.cblang.optimize;

import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.problem.WorkMeter;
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
    Simplification simplification = new Simplification(WorkMeter.of(diagnostics));
    try {
      IrProgram simplified = simplification.rewrite(program);
      return simplification.sawConcatenation
          ? new AppendLoopOptimizer().optimize(simplified, diagnostics)
          : simplified;
    } catch (WorkMeter.Exhausted reported) {
      return program;
    }
  }

  /**
   * The first three passes work from the leaves up, so they share one walk, which is their cost.
   */
  private static final class Simplification extends ConstantFolder.Folding {
    private final WorkMeter meter;
    boolean sawConcatenation;

    Simplification(WorkMeter meter) {
      this.meter = meter;
    }

    @Override
    protected IrStatement rewriteStatement(IrStatement node) {
      meter.tick(node.span());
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
