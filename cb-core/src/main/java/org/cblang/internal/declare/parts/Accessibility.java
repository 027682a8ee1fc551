package org.cblang.internal.declare.parts;

import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.report.Diagnostics;
import org.cblang.internal.resolve.Access;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Compares accessibility domains (standard, 7.5.3 and 7.5.5). */
public final class Accessibility {
  private Accessibility() {}

  /** Tells {@code private} from {@code private protected}. */
  public static boolean isPrivate(Set<Modifier> modifiers) {
    return modifiers.contains(Modifier.PRIVATE) && !modifiers.contains(Modifier.PROTECTED);
  }

  /** Tells whether one set of access modifiers lets in strictly less than another. */
  static boolean isNarrower(Set<Modifier> access, Set<Modifier> than) {
    if (access.equals(than) || isPrivate(than)) {
      return false;
    }
    return than.contains(Modifier.PUBLIC)
        || access.contains(Modifier.PRIVATE)
        || (than.containsAll(access) && !than.contains(Modifier.PRIVATE));
  }

  /** Reports a type that some users of the declaration which mentions it could not name. */
  public static void checkMention(
      Type type,
      Set<Modifier> modifiers,
      @Nullable ProgramClass owner,
      Identifier name,
      Diagnostics diagnostics) {
    if (type instanceof ArrayType array) {
      checkMention(array.element(), modifiers, owner, name, diagnostics);
    } else if (type instanceof ClassType named) {
      for (Type argument : named.arguments()) {
        checkMention(argument, modifiers, owner, name, diagnostics);
      }
      for (ProgramClass level = ProgramClass.of(named); level != null; level = level.outer()) {
        if (!isConfinedLike(level, modifiers, owner)) {
          diagnostics.report(DeclarationProblem.LESS_ACCESSIBLE, name.span(), type, name.text());
          return;
        }
      }
    }
  }

  /** Tells whether whoever can name a type can also use a member of it with these modifiers. */
  public static boolean reachesAllUsers(Set<Modifier> modifiers, ProgramClass owner) {
    boolean isInternal = false;
    for (ProgramClass level = owner; level != null; level = level.outer()) {
      isInternal |=
          level.is(Modifier.PRIVATE)
              || !(level.is(Modifier.PUBLIC) || level.is(Modifier.PROTECTED));
    }
    return modifiers.contains(Modifier.PUBLIC)
        || (isInternal && modifiers.contains(Modifier.INTERNAL));
  }

  /** Tells whether a declaration, or a class around it, is at least as confined as a type. */
  private static boolean isConfinedLike(
      ProgramClass type, Set<Modifier> modifiers, @Nullable ProgramClass owner) {
    if (type.is(Modifier.FILE)
        ? modifiers.contains(Modifier.FILE)
        : covers(type, modifiers, owner)) {
      return true;
    }
    return owner != null && isConfinedLike(type, owner.modifiers(), owner.outer());
  }

  private static boolean covers(
      ProgramClass type, Set<Modifier> modifiers, @Nullable ProgramClass owner) {
    if (type.is(Modifier.PUBLIC)) {
      return true;
    }
    ProgramClass outer = type.outer();
    Type home = outer == null ? BuiltinType.OBJECT : ClassType.of(outer);
    if (isPrivate(modifiers)) {
      return Access.allows(type.modifiers(), home, owner, null);
    }
    boolean isProtected = modifiers.contains(Modifier.PROTECTED);
    boolean isInternal = modifiers.contains(Modifier.INTERNAL);
    boolean staysInProgram = modifiers.contains(Modifier.PRIVATE) || (isInternal && !isProtected);
    if (type.is(Modifier.INTERNAL) && staysInProgram) {
      return true;
    }
    return type.is(Modifier.PROTECTED)
        && isProtected
        && owner != null
        && Supertypes.derives(owner.selfType(), home)
        && (type.is(Modifier.INTERNAL) || !isInternal)
        && (!type.is(Modifier.PRIVATE) || staysInProgram);
  }
}
