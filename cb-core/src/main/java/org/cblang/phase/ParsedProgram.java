package org.cblang.phase;

import java.util.List;
import org.cblang.ast.CompilationUnit;

/**
 * A checker's input: the syntax trees of all sources. The one that a compiler passes also carries
 * what its host exposed, so a checker that changes the trees must use {@link #withUnits}, and not
 * {@link #of}. Immutable and thread-safe. Only the compiler implements this interface, and later
 * releases may add methods to it.
 */
public interface ParsedProgram {
  /** Returns a program that sees only its dialect's library, for testing a checker alone. */
  static ParsedProgram of(CompilationUnit... units) {
    return new PlainProgram(List.of(units));
  }

  /** Returns one tree for each source, in the order given. */
  List<CompilationUnit> units();

  /** Returns a program with other trees, which sees what this one sees. */
  ParsedProgram withUnits(List<CompilationUnit> units);
}
