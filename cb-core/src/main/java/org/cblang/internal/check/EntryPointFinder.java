package org.cblang.internal.check;

import java.util.Collection;
import java.util.List;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.language.Rule;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Finds the method that running the program calls. */
final class EntryPointFinder {
  private final Program program;

  EntryPointFinder(Program program) {
    this.program = program;
  }

  @Nullable MethodSymbol find() {
    List<String> classNames = program.language.entryClasses();
    if (classNames.isEmpty()) {
      return findIn(program.classes.values());
    }
    for (String name : classNames) {
      SourceClass type = program.topLevelClasses.get(name);
      MethodSymbol found = type == null ? null : findIn(List.of(type));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable MethodSymbol findIn(Collection<SourceClass> classes) {
    MethodSymbol found = null;
    for (SourceClass type : classes) {
      List<MemberSymbol> named = type.membersNamed(program.language.entryMethod());
      if (named.isEmpty()) {
        continue;
      }
      for (SourceClass.DeclaredMethod method : type.methods) {
        if (named.contains(method.symbol()) && hasEntryShape(method.symbol())) {
          if (found != null) {
            program.error(DeclarationProblem.SEVERAL_ENTRY_POINTS, method.span(), found);
          } else {
            found = method.symbol();
          }
        }
      }
    }
    if (found == null) {
      return null;
    }
    Rule against =
        found.parameterTypes().isEmpty()
            ? Rule.ENTRY_TAKES_ARGUMENTS
            : Rule.ENTRY_TAKES_NO_ARGUMENTS;
    return program.has(against) ? null : found;
  }

  private boolean hasEntryShape(MethodSymbol method) {
    List<Type> parameters = method.parameterTypes();
    Type result = method.resultType();
    return method.isStatic()
        && (parameters.isEmpty() || parameters.equals(List.of(ArrayType.of(BuiltinType.STRING))))
        && (result == BuiltinType.VOID
            || (result == BuiltinType.INT && !program.has(Rule.ENTRY_RETURNS_NOTHING)));
  }
}
