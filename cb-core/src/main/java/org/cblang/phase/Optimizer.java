package org.cblang.phase;

import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.ir.IrProgram;

/** A pass over the IR. The stock passes never change output, faults or their order. */
@FunctionalInterface
public interface Optimizer {
  /** Returns a valid program, which may be the given one. */
  IrProgram optimize(IrProgram program, DiagnosticSink diagnostics);
}
