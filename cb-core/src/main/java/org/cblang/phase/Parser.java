package org.cblang.phase;

import org.cblang.ast.CompilationUnit;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.source.Source;

/**
 * Turns text into a syntax tree. Must be thread-safe if its compiler is shared. Any method that a
 * later release adds will have a default.
 */
@FunctionalInterface
public interface Parser {
  /**
   * Parses a source, and reports all its lexical and syntax errors. The tree holds an error node
   * wherever something was skipped or is missing, so that the rest can still be checked.
   */
  CompilationUnit parse(Source source, DiagnosticSink diagnostics);
}
