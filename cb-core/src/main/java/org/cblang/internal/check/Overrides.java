package org.cblang.internal.check;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.Spelling;
import org.cblang.internal.types.PropertySymbol;
import org.cblang.language.Rule;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Decides whether a method overrides an inherited one or hides it. */
final class Overrides {
  private final Program program;
  private final SourceClass owner;

  Overrides(Program program, SourceClass owner) {
    this.program = program;
    this.owner = owner;
  }

  /** Makes the symbol of a method or accessor, linked to the method that it overrides. */
  MethodSymbol link(
      Identifier at, String name, Set<Modifier> modifiers, List<Type> parameters, Type result) {
    MethodSymbol overridden = overridden(at, name, modifiers, parameters, result);
    Set<Modifier> all = modifiers;
    if (overridden != null) {
      all = EnumSet.copyOf(modifiers);
      all.remove(Modifier.VIRTUAL);
      all.add(Modifier.OVERRIDE);
    }
    return MethodSymbol.builder(owner.type, name)
        .modifiers(all)
        .signature(parameters, result)
        .overridden(overridden)
        .build();
  }

  private @Nullable MethodSymbol overridden(
      Identifier at, String name, Set<Modifier> modifiers, List<Type> parameters, Type result) {
    boolean explicit = modifiers.contains(Modifier.OVERRIDE);
    boolean mustFit = program.has(Rule.VIRTUAL_OVERRIDES);
    boolean implicit = program.has(Rule.IMPLICIT_VIRTUAL) && !modifiers.contains(Modifier.STATIC);
    if ((!explicit && !mustFit && !implicit)
        || owner == program.functions
        || parameters.contains(BuiltinType.ERROR)
        || result == BuiltinType.ERROR) {
      return null;
    }
    MethodSymbol inherited = nearest(name, mustFit ? null : parameters);
    if (inherited == null || (!mustFit && !Modifiers.isOverridable(inherited))) {
      if (explicit && !owner.damaged) {
        String hint = inherited == null ? null : "'" + inherited + "' is not virtual";
        if (hint == null && program.wantsSuggestions()) {
          hint = Spelling.suggest(at.text(), program.members.names(owner.parent()));
        }
        program.errorWithHint(DeclarationProblem.NOTHING_TO_OVERRIDE, at.span(), hint, at.text());
      }
      return null;
    }
    boolean isStatic = modifiers.contains(Modifier.STATIC);
    String objection = null;
    if (isStatic != inherited.isStatic()) {
      objection = "only one of them is static";
    } else if (isStatic) {
      return null;
    } else if (!parameters.equals(inherited.parameterTypes())) {
      objection = "the parameter types differ";
    } else if (!result.equals(inherited.resultType())
        && inherited.resultType() != BuiltinType.ERROR) {
      objection = "the result type must be '" + inherited.resultType() + "'";
    } else if (!Modifiers.access(modifiers).equals(Modifiers.access(inherited.modifiers()))) {
      objection = "the access modifiers differ";
    }
    if (objection != null) {
      program.error(
          DeclarationProblem.OVERRIDE_MISMATCH, at.span(), at.text(), inherited, objection);
    }
    return inherited;
  }

  /** A property that a nearer class introduces hides both accessors, whichever it has itself. */
  private boolean isHiddenAccessor(MethodSymbol method) {
    for (SourceClass level = program.sourceOf(owner.parent());
        level != null && !level.type.equals(method.owner());
        level = program.sourceOf(level.parent())) {
      PropertySymbol hiding = level.propertyIntroducing(method.name());
      if (hiding != null && Access.allows(hiding.modifiers(), level.type, owner, null)) {
        return true;
      }
    }
    return false;
  }

  /** Finds the nearest visible inherited method with a name and, if given, parameter types. */
  private @Nullable MethodSymbol nearest(String name, @Nullable List<Type> parameters) {
    for (MethodSymbol method : program.members.methodsUpwards(owner.parent(), name)) {
      if (isHiddenAccessor(method)) {
        break;
      }
      if ((parameters == null || parameters.equals(method.parameterTypes()))
          && Access.allows(method.modifiers(), method.owner(), owner, null)) {
        return method;
      }
    }
    return null;
  }
}
