package org.cblang.internal.editor;

import java.util.List;
import org.cblang.editor.SymbolKind;
import org.cblang.internal.declare.Declarations;
import org.cblang.internal.editor.names.Functions;
import org.cblang.internal.editor.names.Overload;
import org.cblang.internal.editor.names.Symbol;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.source.Span;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Finds the type, member or parameter whose declaration has its name at a place. */
final class DeclaredNames {
  private DeclaredNames() {}

  static @Nullable Symbol at(Declarations declarations, Environment environment, Span place) {
    Functions functions = new Functions(declarations.functions(), environment);
    String name = place.text();
    for (ProgramClass type : declarations.classes()) {
      // What the compiler adds borrows the place of something else.
      if (place.equals(type.place()) && isNamed(type.name(), name)) {
        return Symbol.of(type.selfType());
      }
      Symbol found = typeParameter(type.ownTypeParameters(), place);
      for (String member : type.memberNames()) {
        for (MemberInfo each : type.members(member)) {
          found = found != null ? found : inMember(type, each, place, functions);
        }
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable Symbol inMember(
      ProgramClass type, MemberInfo member, Span place, Functions functions) {
    boolean isHere = place.equals(member.place());
    if (!(member instanceof MethodInfo method)) {
      return isHere && isNamed(member.name(), place.text())
          ? Symbol.of(member.name(), member, type.selfType(), member.type())
          : null;
    }
    if (isHere && isNamed(method.isConstructor() ? type.name() : member.name(), place.text())) {
      return Symbol.of(
          member.name(),
          Overload.of(List.of(new MethodInstance(method, type.selfType()))),
          functions);
    }
    for (ParameterInfo parameter : method.parameters()) {
      if (place.equals(parameter.place()) && isNamed(parameter.name(), place.text())) {
        return Symbol.of(parameter, parameter.type(), SymbolKind.PARAMETER);
      }
    }
    return typeParameter(method.typeParameters(), place);
  }

  private static @Nullable Symbol typeParameter(List<TypeVariable> parameters, Span place) {
    for (TypeVariable parameter : parameters) {
      if (place.equals(((TypeParameterInfo) parameter).place())) {
        return Symbol.of(parameter);
      }
    }
    return null;
  }

  private static boolean isNamed(String name, String written) {
    return written.equals(name) || written.equals("@" + name);
  }
}
