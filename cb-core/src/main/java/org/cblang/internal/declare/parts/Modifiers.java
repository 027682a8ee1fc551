package org.cblang.internal.declare.parts;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.cblang.ast.Accessor;
import org.cblang.ast.Identifier;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.language.Feature;
import org.cblang.language.Rule;
import org.cblang.symbol.Modifier;
import org.jspecify.annotations.Nullable;

/** Checks written modifiers, and adds the ones that are implied. */
public final class Modifiers {
  private static final Set<Modifier> ACCESS =
      EnumSet.of(Modifier.PUBLIC, Modifier.INTERNAL, Modifier.PROTECTED, Modifier.PRIVATE);
  private static final Set<Modifier> OF_FIELD =
      EnumSet.of(
          Modifier.STATIC,
          Modifier.CONST,
          Modifier.READONLY,
          Modifier.NEW,
          Modifier.REQUIRED,
          Modifier.VOLATILE);
  private static final Set<Modifier> OF_CLASS_METHOD =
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
      Modifier.CONST,
      Modifier.REQUIRED
    },
    {Modifier.VIRTUAL, Modifier.ABSTRACT, Modifier.OVERRIDE},
    {Modifier.ABSTRACT, Modifier.SEALED},
    {Modifier.OVERRIDE, Modifier.NEW},
    {Modifier.CONST, Modifier.READONLY, Modifier.VOLATILE, Modifier.REQUIRED},
    {Modifier.READONLY, Modifier.VOLATILE, Modifier.REQUIRED}
  };

  private final ProgramSource program;

  public Modifiers(ProgramSource program) {
    this.program = program;
  }

  public static boolean isOverridable(MemberInfo member) {
    return !member.is(Modifier.SEALED)
        && (member.is(Modifier.VIRTUAL)
            || member.is(Modifier.ABSTRACT)
            || member.is(Modifier.OVERRIDE));
  }

  /** Returns the access modifiers. Library and host members need not say that they are public. */
  public static Set<Modifier> access(Set<Modifier> modifiers) {
    Set<Modifier> access = EnumSet.copyOf(ACCESS);
    access.retainAll(modifiers);
    return access.isEmpty() ? EnumSet.of(Modifier.PUBLIC) : access;
  }

  public static boolean hasAccess(Set<Modifier> written) {
    return !Collections.disjoint(ACCESS, written);
  }

  /** Returns a copy that may be changed. */
  public static Set<Modifier> copy(Set<Modifier> modifiers) {
    Set<Modifier> copy = EnumSet.noneOf(Modifier.class);
    copy.addAll(modifiers);
    return copy;
  }

  public Set<Modifier> ofType(
      Identifier name,
      Set<Modifier> written,
      TypeKind kind,
      boolean isRecord,
      @Nullable ProgramClass outer) {
    if (written.isEmpty()
        && outer == null
        && kind == TypeKind.CLASS
        && !program.has(Rule.PUBLIC_BY_DEFAULT)) {
      return Set.of(Modifier.INTERNAL);
    }
    Set<Modifier> allowed = EnumSet.of(outer != null ? Modifier.NEW : Modifier.FILE);
    if (kind == TypeKind.CLASS) {
      Collections.addAll(allowed, Modifier.ABSTRACT, Modifier.SEALED);
      allowIf(!isRecord, Modifier.STATIC, allowed);
    }
    allowIf(kind == TypeKind.STRUCT, Modifier.READONLY, allowed);
    allowIf(kind != TypeKind.ENUM && kind != TypeKind.DELEGATE, Modifier.PARTIAL, allowed);
    Set<Modifier> modifiers =
        check(name, written, allowed, outer == null ? Modifier.INTERNAL : defaultAccess(outer));
    if (outer != null) {
      checkProtected(outer, name, modifiers);
    } else if (modifiers.remove(Modifier.PRIVATE) || modifiers.remove(Modifier.PROTECTED)) {
      invalid(name, "private or protected outside a class");
    } else if (modifiers.contains(Modifier.FILE) && hasAccess(written)) {
      invalid(name, "given an access modifier beside 'file'");
    }
    allowIf(kind != TypeKind.CLASS && kind != TypeKind.INTERFACE, Modifier.SEALED, modifiers);
    return modifiers;
  }

  public Set<Modifier> ofField(ProgramClass owner, Identifier name, Set<Modifier> written) {
    Set<Modifier> modifiers = check(name, written, OF_FIELD, defaultAccess(owner));
    checkProtected(owner, name, modifiers);
    allowIf(modifiers.contains(Modifier.CONST), Modifier.STATIC, modifiers);
    if (program.has(Rule.FAMILY_FIELDS) && !modifiers.contains(Modifier.STATIC)) {
      modifiers.removeAll(ACCESS);
      modifiers.add(Modifier.PROTECTED);
    }
    return modifiers;
  }

  public Set<Modifier> ofConstructor(ProgramClass owner, Identifier name, Set<Modifier> written) {
    Set<Modifier> modifiers = check(name, written, Set.of(), Modifier.PRIVATE);
    checkProtected(owner, name, modifiers);
    return modifiers;
  }

  public Set<Modifier> ofOperator(Identifier name, Set<Modifier> written) {
    return check(name, written, Set.of(Modifier.STATIC), Modifier.PUBLIC);
  }

  /**
   * Returns the modifiers of a method, property, indexer or event.
   *
   * @param extra one more that this kind of member may have
   */
  public Set<Modifier> ofMethod(
      TypeSource owner,
      Identifier name,
      Set<Modifier> written,
      @Nullable Modifier extra,
      boolean hasBody) {
    if (owner.symbol.isInterface()) {
      return ofInterfaceMethod(name, written, extra == Modifier.PARTIAL, hasBody);
    }
    if (isPlainlyPublic(written)
        && owner.symbol.kind() == TypeKind.CLASS
        && !owner.holdsFunctions
        && !program.has(Rule.IMPLICIT_VIRTUAL)) {
      return written;
    }
    Set<Modifier> allowed =
        owner.isStruct()
            ? EnumSet.of(Modifier.STATIC, Modifier.OVERRIDE, Modifier.NEW, Modifier.READONLY)
            : EnumSet.copyOf(OF_CLASS_METHOD);
    if (extra != null) {
      allowed.add(extra);
    }
    Set<Modifier> modifiers = check(name, written, allowed, Modifier.PRIVATE);
    checkProtected(owner.symbol, name, modifiers);
    boolean isStatic = modifiers.contains(Modifier.STATIC);
    if (owner.holdsFunctions) {
      modifiers.add(Modifier.STATIC);
    } else if (program.has(Rule.IMPLICIT_VIRTUAL) && !isStatic) {
      modifiers.add(Modifier.VIRTUAL);
    } else if (modifiers.contains(Modifier.SEALED) && !modifiers.contains(Modifier.OVERRIDE)) {
      invalid(name, "sealed unless it overrides");
    } else if (modifiers.contains(Modifier.VIRTUAL) && owner.is(Modifier.SEALED)) {
      invalid(name, "virtual in a sealed class");
    } else if (isStatic && modifiers.contains(Modifier.READONLY)) {
      invalid(name, "both static and readonly");
    }
    allowIf(owner.is(Modifier.READONLY) && !isStatic, Modifier.READONLY, modifiers);
    return modifiers;
  }

  /**
   * Tells whether modifiers are {@code public} or {@code public static}, which need no checking.
   */
  private static boolean isPlainlyPublic(Set<Modifier> written) {
    return written.contains(Modifier.PUBLIC)
        && (written.size() == 1 || (written.size() == 2 && written.contains(Modifier.STATIC)));
  }

  private Set<Modifier> ofInterfaceMethod(
      Identifier name, Set<Modifier> written, boolean mayBePartial, boolean hasBody) {
    if (!program.has(Feature.DEFAULT_INTERFACE_MEMBERS)) {
      if (!written.isEmpty() && !written.equals(Set.of(Modifier.NEW))) {
        invalid(name, "given modifiers in an interface");
      }
      return EnumSet.of(Modifier.PUBLIC, Modifier.ABSTRACT);
    }
    if (refusesStaticVirtual(name, written)) {
      return EnumSet.of(Modifier.PUBLIC, Modifier.STATIC, Modifier.ABSTRACT);
    }
    Set<Modifier> allowed = EnumSet.copyOf(OF_CLASS_METHOD);
    allowed.remove(Modifier.OVERRIDE);
    allowIf(mayBePartial, Modifier.PARTIAL, allowed);
    boolean isPartial = written.contains(Modifier.PARTIAL);
    Set<Modifier> modifiers =
        check(name, written, allowed, isPartial ? Modifier.PRIVATE : Modifier.PUBLIC);
    if (!Accessibility.isPrivate(modifiers)
        && Collections.disjoint(
            modifiers,
            EnumSet.of(Modifier.STATIC, Modifier.SEALED, Modifier.ABSTRACT, Modifier.VIRTUAL))) {
      modifiers.add(hasBody ? Modifier.VIRTUAL : Modifier.ABSTRACT);
    }
    return modifiers;
  }

  /** Reports an interface's member that is both static and overridable. */
  public boolean refusesStaticVirtual(Identifier name, Set<Modifier> written) {
    boolean refused =
        written.contains(Modifier.STATIC)
            && (written.contains(Modifier.ABSTRACT) || written.contains(Modifier.VIRTUAL));
    if (refused) {
      program.diagnostics.unsupported(
          name.span(), "static abstract or static virtual members", "use an instance member");
    }
    return refused;
  }

  /** An interface may make an inherited member abstract again. */
  public Set<Modifier> ofExplicitImplementation(
      TypeSource owner, Identifier name, Set<Modifier> written) {
    Set<Modifier> modifiers = EnumSet.of(Modifier.PRIVATE);
    for (Modifier modifier : copy(written)) {
      if (modifier == Modifier.ABSTRACT
          ? owner.symbol.isInterface()
          : modifier == Modifier.READONLY && owner.isStruct()) {
        modifiers.add(modifier);
      } else {
        invalid(name, modifier + ", as an explicit implementation");
      }
    }
    allowIf(owner.is(Modifier.READONLY), Modifier.READONLY, modifiers);
    return modifiers;
  }

  /** Returns a property's modifiers, with the narrower access that one accessor may have. */
  public Set<Modifier> ofAccessor(
      TypeSource owner,
      Identifier property,
      Set<Modifier> shared,
      Accessor accessor,
      @Nullable Accessor other) {
    Set<Modifier> own = copy(shared);
    own.remove(Modifier.REQUIRED);
    if (accessor.modifiers().isEmpty()) {
      return own;
    }
    boolean mayBeReadonly =
        owner.isStruct() && !shared.contains(Modifier.STATIC) && !accessor.isInit();
    Set<Modifier> written =
        check(
            property,
            accessor.modifiers(),
            mayBeReadonly ? Set.of(Modifier.READONLY) : Set.of(),
            Modifier.PRIVATE);
    allowIf(written.remove(Modifier.READONLY), Modifier.READONLY, own);
    if (accessor.modifiers().equals(Set.of(Modifier.READONLY)) && mayBeReadonly) {
      return own;
    }
    boolean hidesAbstract = shared.contains(Modifier.ABSTRACT) && Accessibility.isPrivate(written);
    boolean alone =
        other == null ? shared.contains(Modifier.OVERRIDE) : !hasAccess(other.modifiers());
    if (!Accessibility.isNarrower(written, access(shared)) || !alone || hidesAbstract) {
      program.report(
          DeclarationProblem.INVALID_PROPERTY,
          accessor.span(),
          property.text(),
          "may give just one of two accessors a modifier, which narrows its access");
    }
    own.removeAll(ACCESS);
    own.addAll(written);
    return own;
  }

  public void invalid(Identifier name, String what) {
    program.report(DeclarationProblem.INVALID_MODIFIER, name.span(), name.text(), what);
  }

  private Modifier defaultAccess(ProgramClass owner) {
    return owner.isInterface() && program.has(Feature.DEFAULT_INTERFACE_MEMBERS)
        ? Modifier.PUBLIC
        : Modifier.PRIVATE;
  }

  private void checkProtected(ProgramClass owner, Identifier name, Set<Modifier> modifiers) {
    if (owner.kind() == TypeKind.STRUCT && modifiers.contains(Modifier.PROTECTED)) {
      invalid(name, "protected in a struct");
    }
  }

  private Set<Modifier> check(
      Identifier name, Set<Modifier> written, Set<Modifier> allowed, Modifier defaultAccess) {
    Set<Modifier> modifiers = copy(written);
    for (Modifier modifier : copy(written)) {
      if (!allowed.contains(modifier) && !ACCESS.contains(modifier)) {
        invalid(name, modifier.toString());
        modifiers.remove(modifier);
      }
    }
    if (!hasAccess(modifiers)) {
      modifiers.add(program.has(Rule.PUBLIC_BY_DEFAULT) ? Modifier.PUBLIC : defaultAccess);
    }
    Set<Modifier> tested = copy(modifiers);
    if (program.has(Feature.PRIVATE_PROTECTED)
        && tested.contains(Modifier.PROTECTED)
        && !tested.contains(Modifier.INTERNAL)) {
      tested.remove(Modifier.PRIVATE);
    }
    if (tested.contains(Modifier.PRIVATE) && !allowed.contains(Modifier.VIRTUAL)) {
      // Only a member that must be overridden cannot be private. A nested class can.
      tested.remove(Modifier.ABSTRACT);
    }
    for (Modifier[] row : CONTRADICTIONS) {
      for (int i = 1; i < row.length && tested.contains(row[0]); i++) {
        if (tested.contains(row[i])) {
          invalid(name, "both " + row[0] + " and " + row[i]);
          return modifiers;
        }
      }
    }
    return modifiers;
  }

  private static void allowIf(boolean condition, Modifier modifier, Set<Modifier> modifiers) {
    if (condition) {
      modifiers.add(modifier);
    }
  }
}
