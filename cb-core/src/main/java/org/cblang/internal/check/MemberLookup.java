package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.types.PropertySymbol;
import org.cblang.internal.types.Types;
import org.cblang.language.Rule;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Finds the members that a name means in a type, with C#'s rules of inheritance and hiding. */
final class MemberLookup {
  private final Program program;

  MemberLookup(Program program) {
    this.program = program;
  }

  /**
   * Returns the members that code in {@code from} can see, nearest first. An override is left out,
   * since it belongs to the class that introduced the member.
   *
   * @param through the type of the object whose member is used; null if there is none
   * @param invoked whether arguments follow, so that only methods count if there are any
   */
  List<MemberSymbol> find(
      Type type, String name, SourceClass from, @Nullable Type through, boolean invoked) {
    List<MemberSymbol> found = new ArrayList<>(2);
    MemberSymbol notCallable = null;
    for (Type level : levels(type)) {
      boolean hiddenByMethod = !found.isEmpty();
      for (MemberSymbol member : declaredIn(level, name)) {
        if (!isVisible(member, type, from, through)
            || (member.modifiers().contains(Modifier.OVERRIDE) && overrides(member))) {
          continue;
        }
        if (member instanceof MethodSymbol) {
          found.add(member);
        } else if (invoked && !program.has(Rule.NO_OVERLOADING)) {
          notCallable = notCallable == null ? member : notCallable;
        } else if (!hiddenByMethod) {
          return List.of(member);
        }
      }
      if (!found.isEmpty() && program.has(Rule.NO_OVERLOADING)) {
        break;
      }
    }
    return found.isEmpty() && notCallable != null ? List.of(notCallable) : found;
  }

  /**
   * Returns the methods and accessors of a class and its ancestors that have a name, nearest first.
   */
  List<MethodSymbol> methodsUpwards(Type type, String name) {
    List<MethodSymbol> methods = new ArrayList<>();
    String propertyName = PropertySymbol.nameIn(name);
    for (Type level : levels(type)) {
      for (MemberSymbol member : declaredIn(level, name)) {
        if (member instanceof MethodSymbol method) {
          methods.add(method);
        }
      }
      if (propertyName != null) {
        for (MemberSymbol member : declaredIn(level, propertyName)) {
          if (member instanceof PropertySymbol property) {
            MethodSymbol accessor =
                name.startsWith(PropertySymbol.GET) ? property.getter() : property.setter();
            if (accessor != null) {
              methods.add(accessor);
            }
          }
        }
      }
    }
    return methods;
  }

  /** Returns the method that an object of exactly this class runs for a virtual one. */
  MethodSymbol implementationIn(Type type, MethodSymbol introduced) {
    for (MethodSymbol method : methodsUpwards(type, introduced.name())) {
      for (MethodSymbol link = method; link != null; link = link.overridden()) {
        if (link == introduced) {
          return method;
        }
      }
    }
    return introduced;
  }

  List<MethodSymbol> constructors(Type type) {
    List<MethodSymbol> constructors = new ArrayList<>();
    for (MemberSymbol member : declaredIn(type, MethodSymbol.CONSTRUCTOR)) {
      constructors.add((MethodSymbol) member);
    }
    return constructors;
  }

  /** Returns a namesake of a property that an interface inherits from an unrelated one, if any. */
  @Nullable MemberSymbol rival(Type type, MemberSymbol found) {
    SourceClass source = found instanceof PropertySymbol ? program.sourceOf(type) : null;
    if (source == null || !source.symbol.isInterface()) {
      return null;
    }
    for (Type level : levels(type)) {
      for (MemberSymbol member : declaredIn(level, found.name())) {
        if (!Types.isErasedSubtype(found.owner(), member.owner())) {
          return member;
        }
      }
    }
    return null;
  }

  List<String> names(Type type) {
    List<String> names = new ArrayList<>();
    if (type instanceof ArrayType) {
      names.add("Length");
    }
    for (Type level : levels(type)) {
      SourceClass source = program.sourceOf(level);
      names.addAll(
          source != null ? source.members.keySet() : program.environment.memberNames(level));
    }
    return names;
  }

  private boolean isVisible(
      MemberSymbol member, Type type, SourceClass from, @Nullable Type through) {
    if (member.isStatic()
        && program.has(Rule.STATICS_ARE_NOT_INHERITED)
        && !member.owner().equals(type)) {
      return false;
    }
    Type object = member.isStatic() || program.has(Rule.FAMILY_FIELDS) ? null : through;
    if (member instanceof PropertySymbol property
        && property.setter() != null
        && Access.allows(property.setter().modifiers(), member.owner(), from, object)) {
      return true;
    }
    return Access.allows(member.modifiers(), member.owner(), from, object);
  }

  private static boolean overrides(MemberSymbol member) {
    MethodSymbol method =
        member instanceof PropertySymbol property ? property.someAccessor() : (MethodSymbol) member;
    return method.overridden() != null;
  }

  List<MemberSymbol> declaredIn(Type level, String name) {
    SourceClass source = program.sourceOf(level);
    if (source != null) {
      return source.membersNamed(name);
    }
    List<MemberSymbol> members = program.environment.members(level, name);
    // Where a dialect marks static names with '@', a host's static members get the mark too.
    return members.isEmpty() && name.startsWith("@")
        ? program.environment.members(level, name.substring(1))
        : members;
  }

  /** Returns the types whose own members a value has, nearest first. A Java class has them all. */
  List<Type> levels(Type type) {
    List<Type> levels = new ArrayList<>(3);
    SourceClass source = program.sourceOf(type);
    if (source != null && source.symbol.isInterface()) {
      levels.addAll(Types.withSupertypes(source.type));
    } else {
      Type level = type;
      for (; source != null; source = program.sourceOf(level)) {
        levels.add(level);
        level = source.parent();
      }
      if (level != BuiltinType.OBJECT) {
        levels.add(level);
      }
    }
    levels.add(BuiltinType.OBJECT);
    return levels;
  }
}
