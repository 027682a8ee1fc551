package org.cblang.internal.declare.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.ast.NullableTypeName;
import org.cblang.ast.TypeName;
import org.cblang.internal.declare.scope.BaseTypes;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypePart;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.problem.NameProblem;
import org.cblang.symbol.Type;

/** Resolves the names in base lists. One may need another, to find an inherited nested type. */
final class BaseLists implements BaseTypes {
  /** Each list that waits for another holds part of the stack. */
  private static final int MAX_WAITING = 16;

  private final ProgramSource program;
  private final Map<ProgramClass, List<Type>> resolved = new HashMap<>();
  private int waiting;

  BaseLists(ProgramSource program) {
    this.program = program;
  }

  /** Returns one type for each name, part by part. */
  @Override
  public List<Type> of(ProgramClass type) {
    TypeSource source = program.classes.get(type);
    if (source == null) {
      // A type of the shared code already knows.
      return type.isInterface() ? List.copyOf(type.interfaces()) : List.of(type.parent());
    }
    List<Type> bases = resolved.get(type);
    if (bases != null || waiting >= MAX_WAITING) {
      return bases != null ? List.copyOf(bases) : List.of();
    }
    bases = new ArrayList<>();
    resolved.put(type, bases);
    waiting++;
    for (TypePart part : source.parts) {
      for (TypeName name : part.declaration().bases()) {
        if (name instanceof NullableTypeName) {
          program.report(NameProblem.INVALID_TYPE, name.span(), name.span().text());
        }
        bases.add(program.types.resolve(name, part.scope().header(), program.diagnostics));
      }
    }
    waiting--;
    return bases;
  }
}
