package org.cblang.internal.declare.members;

import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.internal.declare.parts.Accessibility;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** Checks that whoever makes an object can set each of its {@code required} members. */
final class RequiredMembers {
  private RequiredMembers() {}

  /** Takes the modifiers of a field, or of a property's setter if it has one. */
  static void check(MemberTable table, @Nullable Set<Modifier> setter, Identifier name) {
    table.symbol.mark(ProgramClass.Trait.REQUIRED_MEMBERS);
    if (setter == null) {
      table.modifiers.invalid(name, "required without a setter");
    } else if (!Accessibility.reachesAllUsers(setter, table.symbol)) {
      table.modifiers.invalid(name, "required, since it is less accessible than its type");
    }
  }

  /** Checks that a member neither hides a required one nor makes it optional. */
  static void checkInherited(MemberTable table, MemberInfo member, Identifier name) {
    table.program.addRequiredName(member.name());
    for (ProgramClass level = ProgramClass.of(table.symbol.parent());
        level != null;
        level = ProgramClass.of(level.parent())) {
      table.program.charge(1, name.span());
      for (MemberInfo inherited : level.members(member.name())) {
        if (inherited.is(Modifier.REQUIRED)
            && !(member.overrides() && member.is(Modifier.REQUIRED))) {
          table.program.report(
              DeclarationProblem.OVERRIDE_MISMATCH,
              name.span(),
              name.text(),
              inherited,
              member.overrides()
                  ? "it must be required too"
                  : "a required member cannot be hidden");
          return;
        }
      }
    }
  }
}
