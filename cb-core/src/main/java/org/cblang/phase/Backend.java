package org.cblang.phase;

import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.ir.IrProgram;

/**
 * Turns the IR into files: classes, or anything else. Must be thread-safe if its compiler is
 * shared. Any method that a later release adds will have a default.
 */
@FunctionalInterface
public interface Backend {
  /** Generates the files of a valid program. If it reports an error, the result is not used. */
  Output generate(IrProgram program, DiagnosticSink diagnostics);
}
