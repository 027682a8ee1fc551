package org.cblang.phase;

import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.ir.IrProgram;

/**
 * Resolves names and types, enforces a language's rules, and produces the IR. Must be thread-safe
 * if its compiler is shared. Any method that a later release adds will have a default.
 */
@FunctionalInterface
public interface Checker {
  /** Checks a program. If it or the parser reported an error, the result is not used. */
  IrProgram check(ParsedProgram program, DiagnosticSink diagnostics);
}
