package org.cblang.internal.declare;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.language.Rule;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Finds the method that running the program calls (standard, 7.1). */
final class EntryPoints {
  private final ProgramSource program;
  private final Language language;

  EntryPoints(ProgramSource program) {
    this.program = program;
    this.language = program.resolver.language;
  }

  @Nullable MethodInfo find() {
    if (language.entryClasses().isEmpty()) {
      return findIn(program.classes.keySet());
    }
    for (String name : language.entryClasses()) {
      MethodInfo found = findIn(program.table.named("", name));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable MethodInfo findIn(Collection<ProgramClass> classes) {
    MethodInfo found = null;
    for (ProgramClass type : classes) {
      for (MemberInfo member : type.members(language.entryMethod())) {
        if (!(member instanceof MethodInfo method)
            || !type.typeParameters().isEmpty()
            || !hasEntryShape(method)) {
          continue;
        }
        if (found == null) {
          found = method;
        } else {
          program.report(
              DeclarationProblem.SEVERAL_ENTRY_POINTS,
              Objects.requireNonNull(method.place()),
              found);
        }
      }
    }
    if (found == null) {
      return null;
    }
    Rule against =
        found.parameters().isEmpty() ? Rule.ENTRY_TAKES_ARGUMENTS : Rule.ENTRY_TAKES_NO_ARGUMENTS;
    return program.has(against) ? null : found;
  }

  private boolean hasEntryShape(MethodInfo method) {
    List<ParameterInfo> parameters = method.parameters();
    Type result = method.type();
    return method.isStatic()
        && method.typeParameters().isEmpty()
        && !method.has(MethodInfo.Trait.UNIMPLEMENTED_PARTIAL)
        && (parameters.isEmpty()
            || (method.parameterTypes().equals(List.of(ArrayType.of(BuiltinType.STRING)))
                && parameters.get(0).refKind() == RefKind.NONE))
        && (result == BuiltinType.VOID
            || (result == BuiltinType.INT && !program.has(Rule.ENTRY_RETURNS_NOTHING)));
  }
}
