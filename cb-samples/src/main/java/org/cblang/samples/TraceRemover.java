package org.cblang.samples;

import java.util.List;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrRewriter;
import org.cblang.ir.IrStatement;
import org.cblang.phase.Optimizer;

/** A pass for production builds: drops each statement that calls {@code Trace}, arguments too. */
public final class TraceRemover extends IrRewriter implements Optimizer {
  @Override
  public IrProgram optimize(IrProgram program, DiagnosticSink diagnostics) {
    return rewrite(program);
  }

  @Override
  protected IrStatement rewriteStatement(IrStatement node) {
    if (node instanceof IrEvaluate statement
        && statement.expression() instanceof IrCall call
        && call.method().name().equals("Trace")) {
      return new IrBlock(node.span(), List.of());
    }
    return super.rewriteStatement(node);
  }
}
