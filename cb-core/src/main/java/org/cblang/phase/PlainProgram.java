package org.cblang.phase;

import java.util.List;
import org.cblang.ast.CompilationUnit;

/** A program that no host has added anything to. */
record PlainProgram(List<CompilationUnit> units) implements ParsedProgram {
  @Override
  public ParsedProgram withUnits(List<CompilationUnit> units) {
    return new PlainProgram(List.copyOf(units));
  }
}
