package org.cblang.internal.declare.members;

import java.util.List;
import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.internal.declare.parts.Accessibility;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** Checks that whoever makes an object can set each of its {@code required} members. */
final class RequiredMembers {
  private RequiredMembers() {}

  /** Takes the modifiers of a field, or of a property's setter if it has one. */
  static void check(MemberTable table, @Nullable Set<Modifier> setter, Identifier name) {
    if (setter == null) {
      table.modifiers.invalid(name, "required without a setter");
    } else if (!Accessibility.reachesAllUsers(setter, table.symbol)) {
      table.modifiers.invalid(name, "required, since it is less accessible than its type");
    }
  }

  /** Checks a property that is not required itself. */
  static void checkOverride(MemberTable table, PropertyInfo property, Identifier name) {
    MethodInfo overridden = property.someAccessor().overridden();
    ProgramClass parent = overridden == null ? null : ProgramClass.of(overridden.owner());
    for (MemberInfo member : parent == null ? List.<MemberInfo>of() : parent.members(name.text())) {
      if (member.is(Modifier.REQUIRED)) {
        table.program.report(
            DeclarationProblem.OVERRIDE_MISMATCH,
            name.span(),
            name.text(),
            member,
            "it must be required too");
      }
    }
  }
}
