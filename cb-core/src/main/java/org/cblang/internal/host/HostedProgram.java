package org.cblang.internal.host;

import java.util.List;
import org.cblang.ast.CompilationUnit;
import org.cblang.phase.ParsedProgram;

/** A program that a compiler passes to its checker, with what the host lets it see. */
public record HostedProgram(List<CompilationUnit> units, HostContext host)
    implements ParsedProgram {
  @Override
  public ParsedProgram withUnits(List<CompilationUnit> units) {
    return new HostedProgram(List.copyOf(units), host);
  }
}
