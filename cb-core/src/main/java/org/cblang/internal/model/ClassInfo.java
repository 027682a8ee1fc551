package org.cblang.internal.model;

import java.util.List;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/**
 * A class, interface, struct, enum or delegate: the symbol of every {@link ClassType} in the
 * checker. Its supertypes are those that C# sees, so a struct extends {@code ValueType} where the
 * library has it. As in .NET, the type parameters of a nested type start with those of the types
 * around it.
 */
public abstract class ClassInfo implements ClassSymbol {
  /** Returns the class of a type; null if it is built in, an array or a type parameter. */
  public static @Nullable ClassInfo of(@Nullable Type type) {
    return type instanceof ClassType named ? (ClassInfo) named.symbol() : null;
  }

  public abstract TypeKind kind();

  @Override
  public final boolean isInterface() {
    return kind() == TypeKind.INTERFACE;
  }

  public final boolean is(Modifier modifier) {
    return modifiers().contains(modifier);
  }

  /** Returns the type that this one is nested in, if the program declares both. */
  public @Nullable ClassInfo outer() {
    return null;
  }

  /** Returns how many type arguments are written after the name. */
  public final int arity() {
    ClassInfo outer = outer();
    return typeParameters().size() - (outer == null ? 0 : outer.typeParameters().size());
  }

  public @Nullable WellKnownType wellKnown() {
    return null;
  }

  /** Returns an enum's integral type; null for any other kind. */
  public @Nullable BuiltinType underlyingType() {
    return null;
  }

  /** Tells whether the host supplied this class, so that Java's rules apply to its signatures. */
  public boolean isHost() {
    return false;
  }

  /** Returns the name in its declaration; null if no source declares it. */
  public @Nullable Span place() {
    return null;
  }

  /** Returns this class as its own members see it, with its type parameters as arguments. */
  public ClassType selfType() {
    return new ClassType(this, List.<Type>copyOf(typeParameters()));
  }

  /** Returns the class without what does not change a type's identity: a tuple's element names. */
  public ClassInfo definition() {
    return this;
  }

  @Override
  public String spell(List<Type> arguments) {
    if (wellKnown() == WellKnownType.NULLABLE && arguments.size() == 1) {
      return arguments.get(0) + "?";
    }
    if (wellKnown() == WellKnownType.VALUE_TUPLE && arguments.size() > 1) {
      return Tuples.spell(new ClassType(this, arguments));
    }
    int inherited = Math.min(arguments.size(), typeParameters().size() - arity());
    String own = ClassSymbol.super.spell(arguments.subList(inherited, arguments.size()));
    ClassInfo outer = outer();
    return outer == null || inherited == 0
        ? own
        : outer.spell(arguments.subList(0, inherited)) + "." + own;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Definitions have only identity.
  public final boolean equals(@Nullable Object other) {
    return this == other || (other instanceof ClassInfo that && definition() == that.definition());
  }

  @Override
  public final int hashCode() {
    return System.identityHashCode(definition());
  }

  @Override
  public String toString() {
    return name();
  }
}
