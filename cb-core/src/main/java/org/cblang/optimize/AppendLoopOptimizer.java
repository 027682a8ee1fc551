package org.cblang.optimize;

import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.ir.IrConcat;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrRewriter;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrTry;
import org.cblang.phase.Optimizer;
import org.cblang.symbol.BuiltinType;
import org.jspecify.annotations.Nullable;

/**
 * Grows a string in a {@link StringBuilder} where a loop only appends to it, which takes linear
 * time instead of quadratic. The string must be a local from outside the loop. Besides {@code s = s
 * + ...}, the loop may take its length, compare it with {@code ""} and use it in a {@code return}.
 * However the loop is left, the local then holds what it would have held. Run {@link ConcatJoiner}
 * first, so that every append shows. Immutable and thread-safe.
 */
public final class AppendLoopOptimizer implements Optimizer {
  /** Makes the pass. */
  public AppendLoopOptimizer() {}

  @Override
  public IrProgram optimize(IrProgram program, DiagnosticSink diagnostics) {
    return new Search().rewrite(program);
  }

  /** Returns the assignment if the statement is {@code s = s + ...} on a local string. */
  static @Nullable IrSetLocal asAppend(IrStatement node) {
    return node instanceof IrEvaluate evaluate
            && evaluate.expression() instanceof IrSetLocal set
            && set.type() == BuiltinType.STRING
            && set.value() instanceof IrConcat concat
            && concat.parts().size() > 1
            && concat.parts().get(0) instanceof IrGetLocal first
            && first.local().equals(set.local())
        ? set
        : null;
  }

  /** Finds the outermost loops that append, so that code without one costs a single look. */
  private static final class Search extends IrRewriter {
    private int loopDepth;
    private int tryDepth;
    private boolean appends;

    @Override
    protected IrStatement rewriteStatement(IrStatement node) {
      if (node instanceof IrLoop loop) {
        return rewriteLoop(loop);
      }
      appends |= loopDepth > 0 && asAppend(node) != null;
      int tries = node instanceof IrTry ? 1 : 0;
      tryDepth += tries;
      IrStatement result = super.rewriteStatement(node);
      tryDepth -= tries;
      return result;
    }

    private IrStatement rewriteLoop(IrLoop loop) {
      loopDepth++;
      IrStatement unchanged = super.rewriteStatement(loop);
      loopDepth--;
      if (loopDepth > 0 || !appends) {
        return unchanged;
      }
      appends = false;
      return new AppendLoopRewriter(tryDepth > 0).rewriteStatement(loop);
    }

    @Override
    protected IrExpression rewriteExpression(IrExpression node) {
      return node; // No expression holds a loop.
    }
  }
}
