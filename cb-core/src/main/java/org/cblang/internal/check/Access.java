package org.cblang.internal.check;

import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrExpression;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Who may use what. */
final class Access {
  private Access() {}

  /**
   * Tells whether code in {@code from} may use a declaration of {@code owner}.
   *
   * @param through the type of the object whose member is used; null if there is none
   */
  static boolean allows(
      Set<Modifier> modifiers, Type owner, @Nullable SourceClass from, @Nullable Type through) {
    boolean isProtected =
        modifiers.contains(Modifier.PROTECTED) && !modifiers.contains(Modifier.INTERNAL);
    if (!isProtected && !modifiers.contains(Modifier.PRIVATE)) {
      return true;
    }
    for (SourceClass around = from; around != null; around = around.outer) {
      if (around.type.equals(owner)
          || (isProtected
              && Types.isErasedSubtype(around.type, owner)
              && (through == null || Types.isErasedSubtype(through, around.type)))) {
        return true;
      }
    }
    return false;
  }

  static IrExpression deny(Program program, Span span, Object what, Set<Modifier> modifiers) {
    return program.error(
        NameProblem.INACCESSIBLE,
        span,
        what,
        modifiers.contains(Modifier.PRIVATE) ? Modifier.PRIVATE : Modifier.PROTECTED);
  }

  /** Reports a type that some users of the declaration which mentions it could not name. */
  static void checkMention(
      Program program,
      Type type,
      Set<Modifier> modifiers,
      @Nullable SourceClass owner,
      Identifier name) {
    if (type instanceof ArrayType array) {
      checkMention(program, array.element(), modifiers, owner, name);
    } else if (type instanceof ClassType named) {
      for (Type argument : named.arguments()) {
        checkMention(program, argument, modifiers, owner, name);
      }
      for (SourceClass level = program.sourceOf(named); level != null; level = level.outer) {
        if (!isConfinedLike(level, modifiers, owner)) {
          program.error(DeclarationProblem.LESS_ACCESSIBLE, name.span(), type, name.text());
          return;
        }
      }
    }
  }

  /** Tells whether a declaration, or a class around it, is at least as confined as a type. */
  private static boolean isConfinedLike(
      SourceClass type, Set<Modifier> modifiers, @Nullable SourceClass owner) {
    if (type.is(Modifier.PUBLIC)) {
      return true;
    }
    Type home = type.outer == null ? BuiltinType.OBJECT : type.outer.type;
    boolean isPrivate = modifiers.contains(Modifier.PRIVATE);
    boolean isProtected = modifiers.contains(Modifier.PROTECTED);
    if (isPrivate && Access.allows(type.symbol.modifiers(), home, owner, null)) {
      return true;
    }
    if (type.is(Modifier.INTERNAL) && modifiers.contains(Modifier.INTERNAL) && !isProtected) {
      return true;
    }
    if (type.is(Modifier.PROTECTED)
        && isProtected
        && owner != null
        && Types.isErasedSubtype(owner.type, home)
        && (type.is(Modifier.INTERNAL) || !modifiers.contains(Modifier.INTERNAL))) {
      return true;
    }
    return owner != null && isConfinedLike(type, owner.symbol.modifiers(), owner.outer);
  }
}
