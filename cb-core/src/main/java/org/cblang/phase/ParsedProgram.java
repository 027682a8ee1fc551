package org.cblang.phase;

import java.util.Arrays;
import java.util.List;
import org.cblang.ast.CompilationUnit;
import org.jspecify.annotations.Nullable;

/**
 * A checker's immutable input: the syntax trees of all sources, and what the host lets them see.
 */
public final class ParsedProgram {
  /**
   * What a compiler exposes to a program. It is opaque: a custom checker hands it on to the stock
   * one as part of the program.
   */
  public interface Host {}

  private final List<CompilationUnit> units;
  private final @Nullable Host host;

  private ParsedProgram(List<CompilationUnit> units, @Nullable Host host) {
    this.units = List.copyOf(units);
    this.host = host;
  }

  /** Returns a program that sees only its dialect's library. */
  public static ParsedProgram of(CompilationUnit... units) {
    return new ParsedProgram(Arrays.asList(units), null);
  }

  /** Returns one tree for each source, in the order given. */
  public List<CompilationUnit> units() {
    return units;
  }

  /** Returns a program with other trees and the same host. */
  public ParsedProgram withUnits(List<CompilationUnit> units) {
    return new ParsedProgram(units, host);
  }

  /** Returns what the compiler exposes, or null outside a compiler. */
  public @Nullable Host host() {
    return host;
  }

  /** Returns a program with the same trees and another host. */
  public ParsedProgram withHost(Host host) {
    return new ParsedProgram(units, host);
  }
}
