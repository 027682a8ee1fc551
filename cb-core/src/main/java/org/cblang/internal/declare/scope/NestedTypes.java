package org.cblang.internal.declare.scope;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.resolve.Access;
import org.cblang.internal.resolve.Resolver;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Finds the types that a type declares or inherits. */
final class NestedTypes {
  private final Resolver resolver;
  private final TypeTable table;

  /** Null once every class knows its supertypes. */
  @Nullable BaseTypes pendingBases;

  NestedTypes(Resolver resolver, TypeTable table) {
    this.resolver = resolver;
    this.table = table;
  }

  /**
   * Returns the nearest that is accessible, or else the nearest of all, with the type arguments of
   * the types around it.
   */
  @Nullable ClassType find(ClassType outer, String name, int arity, TypeScope from) {
    if (!table.isNestedName(name)) {
      return null;
    }
    ClassType inaccessible = null;
    List<ClassType> levels = new ArrayList<>(List.of(outer));
    Set<ClassSymbol> seen = new HashSet<>(List.of(outer.symbol()));
    for (int i = 0; i < levels.size(); i++) {
      resolver.meter.charge(1, from.namespace.span);
      ClassType level = levels.get(i);
      ProgramClass symbol = (ProgramClass) level.symbol();
      for (ProgramClass nested : symbol.nested(name)) {
        if (nested.arity() == arity) {
          ClassType found = new ClassType(nested, level.arguments());
          if (isAccessible(found, from)) {
            return found;
          }
          inaccessible = inaccessible == null ? found : inaccessible;
        }
      }
      for (Type base : bases(symbol)) {
        ProgramClass parent = ProgramClass.of(base);
        if (parent != null && parent.isInterface() == symbol.isInterface() && seen.add(parent)) {
          levels.add((ClassType) Substitution.asMemberOf(level, base));
        }
      }
    }
    return inaccessible;
  }

  private List<? extends Type> bases(ProgramClass type) {
    if (pendingBases != null) {
      return pendingBases.of(type);
    }
    return type.isInterface() ? type.interfaces() : List.of(type.parent());
  }

  boolean isAccessible(ClassType nested, TypeScope from) {
    ProgramClass symbol = (ProgramClass) nested.symbol();
    ProgramClass home = Objects.requireNonNull(symbol.outer());
    if (Access.allows(symbol.modifiers(), ClassType.of(home), from.type(), null)) {
      return true;
    }
    if (pendingBases != null && symbol.is(Modifier.PROTECTED)) {
      for (ProgramClass around = from.type(); around != null; around = around.outer()) {
        if (willDerive(around, home)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean willDerive(ProgramClass type, ProgramClass ancestor) {
    Set<ProgramClass> seen = new HashSet<>();
    ProgramClass level = type;
    while (level != null && !level.equals(ancestor) && seen.add(level)) {
      resolver.meter.charge(1, type.place());
      List<? extends Type> bases = bases(level);
      level = bases.isEmpty() ? null : ProgramClass.of(bases.get(0));
    }
    return ancestor.equals(level);
  }
}
