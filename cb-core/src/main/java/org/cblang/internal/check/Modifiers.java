package org.cblang.internal.check;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.cblang.ast.Accessor;
import org.cblang.ast.ClassDeclaration;
import org.cblang.ast.Identifier;
import org.cblang.ast.PropertyDeclaration;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.language.Rule;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.Modifier;

/** Checks written modifiers, and adds the ones that are implied. */
final class Modifiers {
  private static final Set<Modifier> ACCESS =
      EnumSet.of(Modifier.PUBLIC, Modifier.INTERNAL, Modifier.PROTECTED, Modifier.PRIVATE);
  private static final Set<Modifier> OF_CLASS =
      EnumSet.of(Modifier.STATIC, Modifier.ABSTRACT, Modifier.SEALED);
  private static final Set<Modifier> OF_FIELD =
      EnumSet.of(Modifier.STATIC, Modifier.CONST, Modifier.READONLY, Modifier.NEW);
  private static final Set<Modifier> OF_METHOD =
      EnumSet.of(
          Modifier.STATIC,
          Modifier.VIRTUAL,
          Modifier.OVERRIDE,
          Modifier.ABSTRACT,
          Modifier.SEALED,
          Modifier.NEW);

  /** The first modifier of each row excludes the others of that row. */
  private static final Modifier[][] CONTRADICTIONS = {
    {Modifier.PUBLIC, Modifier.PRIVATE, Modifier.PROTECTED, Modifier.INTERNAL},
    {
      Modifier.PRIVATE,
      Modifier.PROTECTED,
      Modifier.INTERNAL,
      Modifier.VIRTUAL,
      Modifier.ABSTRACT,
      Modifier.OVERRIDE
    },
    {
      Modifier.STATIC,
      Modifier.VIRTUAL,
      Modifier.ABSTRACT,
      Modifier.OVERRIDE,
      Modifier.SEALED,
      Modifier.CONST
    },
    {Modifier.VIRTUAL, Modifier.ABSTRACT, Modifier.OVERRIDE},
    {Modifier.ABSTRACT, Modifier.SEALED},
    {Modifier.OVERRIDE, Modifier.NEW},
    {Modifier.CONST, Modifier.READONLY}
  };

  private final Program program;

  Modifiers(Program program) {
    this.program = program;
  }

  static boolean isOverridable(MemberSymbol member) {
    Set<Modifier> modifiers = member.modifiers();
    return !modifiers.contains(Modifier.SEALED)
        && (modifiers.contains(Modifier.VIRTUAL)
            || modifiers.contains(Modifier.ABSTRACT)
            || modifiers.contains(Modifier.OVERRIDE));
  }

  /** Returns the access modifiers. Library and host members need not say that they are public. */
  static Set<Modifier> access(Set<Modifier> modifiers) {
    Set<Modifier> access = EnumSet.copyOf(ACCESS);
    access.retainAll(modifiers);
    return access.isEmpty() ? EnumSet.of(Modifier.PUBLIC) : access;
  }

  Set<Modifier> ofClass(ClassDeclaration declaration, boolean nested) {
    Set<Modifier> allowed =
        declaration.isInterface() ? EnumSet.noneOf(Modifier.class) : EnumSet.copyOf(OF_CLASS);
    if (nested) {
      allowed.add(Modifier.NEW);
    }
    Set<Modifier> modifiers =
        check(
            declaration.name(),
            declaration.modifiers(),
            allowed,
            nested ? Modifier.PRIVATE : Modifier.INTERNAL);
    if (!nested && (modifiers.remove(Modifier.PRIVATE) || modifiers.remove(Modifier.PROTECTED))) {
      invalid(declaration.name(), "private or protected outside a class");
    }
    return modifiers;
  }

  Set<Modifier> ofField(Identifier name, Set<Modifier> written) {
    Set<Modifier> modifiers = check(name, written, OF_FIELD, Modifier.PRIVATE);
    if (modifiers.contains(Modifier.CONST)) {
      modifiers.add(Modifier.STATIC);
    }
    if (program.has(Rule.FAMILY_FIELDS) && !modifiers.contains(Modifier.STATIC)) {
      modifiers.removeAll(ACCESS);
      modifiers.add(Modifier.PROTECTED);
    }
    return modifiers;
  }

  Set<Modifier> ofConstructor(Identifier name, Set<Modifier> written) {
    return check(name, written, Set.of(), Modifier.PRIVATE);
  }

  /** Returns the modifiers of a method or property of {@code owner}. */
  Set<Modifier> ofMethod(SourceClass owner, Identifier name, Set<Modifier> written) {
    if (owner.symbol.isInterface()) {
      if (!written.isEmpty() && !written.equals(Set.of(Modifier.NEW))) {
        invalid(name, "given modifiers in an interface");
      }
      return EnumSet.of(Modifier.PUBLIC, Modifier.ABSTRACT);
    }
    Set<Modifier> modifiers = check(name, written, OF_METHOD, Modifier.PRIVATE);
    if (owner == program.functions) {
      modifiers.add(Modifier.STATIC);
    } else if (program.has(Rule.IMPLICIT_VIRTUAL) && !modifiers.contains(Modifier.STATIC)) {
      modifiers.add(Modifier.VIRTUAL);
    } else if (modifiers.contains(Modifier.SEALED) && !modifiers.contains(Modifier.OVERRIDE)) {
      invalid(name, "sealed unless it overrides");
    } else if (modifiers.contains(Modifier.VIRTUAL) && owner.is(Modifier.SEALED)) {
      invalid(name, "virtual in a sealed class");
    }
    return modifiers;
  }

  /** Returns a property's modifiers, with the narrower access that one accessor may have. */
  Set<Modifier> ofAccessor(PropertyDeclaration property, Set<Modifier> shared, Accessor accessor) {
    if (accessor.modifiers().isEmpty()) {
      return shared;
    }
    Accessor other = accessor.equals(property.getter()) ? property.setter() : property.getter();
    Set<Modifier> own = check(property.name(), accessor.modifiers(), Set.of(), Modifier.PRIVATE);
    boolean narrower =
        !own.equals(access(shared))
            && (shared.contains(Modifier.PUBLIC)
                || shared.containsAll(own)
                || own.contains(Modifier.PRIVATE));
    boolean hidesAbstract = shared.contains(Modifier.ABSTRACT) && own.contains(Modifier.PRIVATE);
    boolean alone =
        other == null ? shared.contains(Modifier.OVERRIDE) : other.modifiers().isEmpty();
    if (!narrower || !alone || hidesAbstract) {
      program.error(
          DeclarationProblem.INVALID_PROPERTY,
          accessor.span(),
          property.name().text(),
          "may give just one of two accessors a modifier, which narrows its access");
    }
    for (Modifier modifier : shared) {
      if (!ACCESS.contains(modifier)) {
        own.add(modifier);
      }
    }
    return own;
  }

  private Set<Modifier> check(
      Identifier name, Set<Modifier> written, Set<Modifier> allowed, Modifier defaultAccess) {
    Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
    modifiers.addAll(written);
    for (Modifier modifier : EnumSet.copyOf(modifiers)) {
      if (!allowed.contains(modifier) && !ACCESS.contains(modifier)) {
        invalid(name, modifier.toString());
        modifiers.remove(modifier);
      }
    }
    if (Collections.disjoint(ACCESS, modifiers)) {
      modifiers.add(program.has(Rule.PUBLIC_BY_DEFAULT) ? Modifier.PUBLIC : defaultAccess);
    }
    for (Modifier[] row : CONTRADICTIONS) {
      for (int i = 1; i < row.length && modifiers.contains(row[0]); i++) {
        if (modifiers.contains(row[i])) {
          invalid(name, "both " + row[0] + " and " + row[i]);
          return modifiers;
        }
      }
    }
    return modifiers;
  }

  private void invalid(Identifier name, String what) {
    program.error(DeclarationProblem.INVALID_MODIFIER, name.span(), name.text(), what);
  }
}
