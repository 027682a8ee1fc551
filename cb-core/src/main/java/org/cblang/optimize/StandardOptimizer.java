package org.cblang.optimize;

import java.util.List;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Optimizer;

/** Runs every stock pass, each before those that gain from it. Immutable and thread-safe. */
public final class StandardOptimizer implements Optimizer {
  private final List<Optimizer> passes =
      List.of(
          new ConstantFolder(),
          new DeadCodeRemover(),
          new ConcatJoiner(),
          new AppendLoopOptimizer());

  /** Makes the optimizer that a compiler has by default. */
  public StandardOptimizer() {}

  @Override
  public IrProgram optimize(IrProgram program, DiagnosticSink diagnostics) {
    IrProgram result = program;
    for (Optimizer pass : passes) {
      result = pass.optimize(result, diagnostics);
    }
    return result;
  }
}
