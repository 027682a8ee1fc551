package org.cblang.phase;

import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.ir.IrProgram;

/**
 * A pass over the IR. The stock passes never change output, faults or their order. Must be
 * thread-safe if its compiler is shared. Any method that a later release adds will have a default.
 */
@FunctionalInterface
public interface Optimizer {
  /** Returns a valid program, which may be the given one. */
  IrProgram optimize(IrProgram program, DiagnosticSink diagnostics);
}
