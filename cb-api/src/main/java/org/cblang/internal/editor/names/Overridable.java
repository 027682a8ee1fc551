package org.cblang.internal.editor.names;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.MemberLookup;
import org.cblang.internal.types.MemberNames;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Lists the inherited members that a class may still override. */
public final class Overridable {
  private Overridable() {}

  /**
   * Returns each by what a declaration writes for it after {@code override}, or after its type if
   * that is {@code written}.
   */
  public static Map<String, Symbol> in(
      ProgramClass type, MemberLookup lookup, Functions functions, @Nullable Type written) {
    Map<String, Symbol> found = new HashMap<>();
    Set<String> nearer = new HashSet<>();
    for (Type level : lookup.levels(type.selfType())) {
      for (String name : lookup.names(level)) {
        for (MemberInfo member : lookup.declaredIn(level, name)) {
          Type owner = MemberLookup.ownerIn(level, member);
          Type result = Substitution.asMemberOf(owner, member.type());
          String start = written == null ? result + " " : "";
          Overload method =
              member instanceof MethodInfo declared
                  ? new Overload(new MethodInstance(declared, owner), false)
                  : null;
          boolean isOpen =
              nearer.add(method == null ? name : name + method.method().parameterTypes())
                  && !level.equals(type.selfType())
                  && isOverridable(member)
                  && MemberNames.isIdentifier(name)
                  && (written == null || mayReturn(written, result));
          if (isOpen && method != null) {
            found.put(
                start + name + signature(method), Symbol.of(name, List.of(method), functions));
          } else if (isOpen) {
            found.put(start + name, Symbol.of(name, member, owner, result));
          }
        }
      }
    }
    return found;
  }

  /** An override may narrow a reference, and names its own type parameters. */
  private static boolean mayReturn(Type written, Type inherited) {
    return inherited instanceof TypeVariable
        || written == BuiltinType.ERROR
        || written.equals(inherited)
        || (written.isReference() && Supertypes.derives(written, inherited));
  }

  private static boolean isOverridable(MemberInfo member) {
    return !member.is(Modifier.SEALED)
        && (member.is(Modifier.VIRTUAL)
            || member.is(Modifier.ABSTRACT)
            || member.is(Modifier.OVERRIDE));
  }

  private static String signature(Overload method) {
    List<TypeVariable> variables = method.method().method().typeParameters();
    return (variables.isEmpty() ? "" : "<" + Diagnostics.join(variables) + ">")
        + "("
        + String.join(", ", method.spelledParameters())
        + ")";
  }
}
