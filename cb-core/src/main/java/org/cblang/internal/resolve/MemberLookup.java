package org.cblang.internal.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.language.Language;
import org.cblang.internal.model.ArrayTypes;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.EventInfo;
import org.cblang.internal.model.IntrinsicClass;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.language.Rule;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the members that a name means in a type, by the rules of inheritance and hiding (standard,
 * 12.5).
 */
public final class MemberLookup {
  private final Language language;
  private final Environment environment;

  MemberLookup(Language language, Environment environment) {
    this.language = language;
    this.environment = environment;
  }

  /**
   * Returns the members that code in {@code from} can see, nearest first: methods, indexers, or one
   * other member. An override stands in the place of the member that introduced it, and only if it
   * says more.
   *
   * @param through the type of the object whose member is used; null if there is none
   * @param invoked whether arguments follow, so that only what can be called counts if there is any
   */
  public List<FoundMember> find(
      Type type,
      String name,
      @Nullable ProgramClass from,
      @Nullable Type through,
      boolean invoked) {
    List<FoundMember> found = new ArrayList<>(2);
    List<FoundMember> overrides = List.of();
    FoundMember notCallable = null;
    boolean typeHidesMethods = false;
    boolean overloads = !language.has(Rule.NO_OVERLOADING);
    List<Type> levels = levels(type);
    for (int i = 0; i < levels.size(); i++) {
      Type level = levels.get(i);
      List<MemberInfo> members = declaredIn(level, name);
      boolean hidden = !found.isEmpty();
      typeHidesMethods |=
          !invoked && level != BuiltinType.OBJECT && declaresType(level, name, from);
      for (int j = 0; j < members.size(); j++) {
        MemberInfo member = members.get(j);
        if (!isVisible(member, type, from, through)
            || (typeHidesMethods && member instanceof MethodInfo)) {
          continue;
        }
        FoundMember candidate = new FoundMember(member, ownerIn(level, member));
        if (member.overrides() && ProgramClass.of(level) != null) {
          overrides = new ArrayList<>(overrides);
          overrides.add(candidate);
        } else if (member instanceof MethodInfo || name.equals(PropertyInfo.INDEXER)) {
          if (!hidden || !contains(found, candidate)) {
            found.add(overrides.isEmpty() ? candidate : refined(candidate, overrides));
          }
        } else if (invoked && overloads && !TypeFacts.is(candidate.type(), TypeKind.DELEGATE)) {
          notCallable = notCallable == null ? candidate : notCallable;
        } else if (!hidden) {
          return List.of(refined(candidate, overrides));
        }
      }
      if (!found.isEmpty() && !overloads) {
        break;
      }
    }
    return found.isEmpty() && notCallable != null ? List.of(notCallable) : found;
  }

  private static boolean declaresType(Type level, String name, @Nullable ProgramClass from) {
    ProgramClass declared = ProgramClass.of(level);
    List<ProgramClass> nested = declared == null ? List.of() : declared.nested(name);
    return !nested.isEmpty() && Access.allows(nested.get(0).modifiers(), level, from, null);
  }

  /** A Java interface lists its ancestors' members too, so one can come up twice. */
  private static boolean contains(List<FoundMember> found, FoundMember candidate) {
    return ProgramClass.of(candidate.owner()) == null && isListed(found, candidate);
  }

  /** An override may narrow the result, rename parameters or give other defaults. */
  private static FoundMember refined(FoundMember introduced, List<FoundMember> overrides) {
    for (FoundMember override : overrides) {
      if (override.member() instanceof EventInfo) {
        return override;
      }
      MethodInfo method = methodOf(override.member());
      MethodInfo original = methodOf(introduced.member());
      if (method != null && original != null && overrides(method, original)) {
        boolean differs =
            method.typeParameters().isEmpty()
                && !override.type().equals(introduced.type())
                && TypeFacts.isReferenceType(introduced.type())
                && !TypeFacts.hasError(override.type());
        for (int i = 0;
            i < Math.min(method.parameters().size(), original.parameters().size());
            i++) {
          ParameterInfo parameter = method.parameters().get(i);
          differs |=
              parameter.isOptional()
                  || original.parameters().get(i).isOptional()
                  || (original.linkage() == null
                      && !parameter.name().equals(original.parameters().get(i).name()));
        }
        return differs && method.hasParams() == original.hasParams() ? override : introduced;
      }
    }
    return introduced;
  }

  private static @Nullable MethodInfo methodOf(MemberInfo member) {
    return member instanceof MethodInfo method
        ? method
        : member instanceof PropertyInfo property ? property.someAccessor() : null;
  }

  private static boolean overrides(MethodInfo method, MethodInfo original) {
    for (MethodInfo link = method; link != null; link = link.overridden()) {
      if (link == original) {
        return true;
      }
    }
    return false;
  }

  /** Returns the method or accessor that an object of exactly this class runs for a virtual one. */
  public MethodInstance implementationIn(Type type, MethodInstance introduced) {
    for (Type level : levels(type)) {
      ProgramClass declared = ProgramClass.of(level);
      if (declared == null || declared.equals(ClassInfo.of(introduced.owner()))) {
        break;
      }
      for (MethodInfo method : declared.methods()) {
        if (overrides(method, introduced.method())) {
          return new MethodInstance(method, level, introduced.typeArguments());
        }
      }
    }
    return introduced;
  }

  public List<MethodInstance> constructors(Type type) {
    List<MethodInstance> constructors = new ArrayList<>();
    for (MemberInfo member : declaredIn(type, MethodInfo.CONSTRUCTOR)) {
      constructors.add(new MethodInstance((MethodInfo) member, type));
    }
    return constructors;
  }

  /**
   * Returns the user-defined operators of a name that either type declares or inherits, each once.
   */
  public List<MethodInstance> operators(Type one, Type other, String name) {
    List<FoundMember> found = List.of();
    for (Type type : one.equals(other) ? List.of(one) : List.of(one, other)) {
      ClassInfo info = ClassInfo.of(type);
      if (type instanceof TypeVariable || mayDeclare(info, name)) {
        for (FoundMember each : find(type, name, null, null, true)) {
          if (each.member() instanceof MethodInfo method
              && method.isStatic()
              && !isListed(found, each)) {
            found = found.isEmpty() ? new ArrayList<>() : found;
            found.add(each);
          }
        }
      }
    }
    return found.isEmpty() ? List.of() : FoundMember.methods(found);
  }

  /** Nearly every failed conversion asks for operators, and nearly no class has any. */
  private static boolean mayDeclare(@Nullable ClassInfo type, String operator) {
    ClassInfo level = type;
    while (level instanceof ProgramClass declared && declared.members(operator).isEmpty()) {
      level = ClassInfo.of(declared.superclass());
    }
    return level != null && !level.isHost() && !(level instanceof IntrinsicClass);
  }

  private static boolean isListed(List<FoundMember> found, FoundMember candidate) {
    for (FoundMember each : found) {
      if (each.member() == candidate.member() && each.owner().equals(candidate.owner())) {
        return true;
      }
    }
    return false;
  }

  /** Returns a namesake of a property that an interface inherits from an unrelated one, if any. */
  public @Nullable MemberInfo ambiguousWith(Type type, MemberInfo found) {
    ProgramClass declared = found instanceof MethodInfo ? null : ProgramClass.of(type);
    if (declared == null || !declared.isInterface()) {
      return null;
    }
    for (Type level : levels(type)) {
      for (MemberInfo member : declaredIn(level, found.name())) {
        if (!Supertypes.derives(found.owner(), member.owner())) {
          return member;
        }
      }
    }
    return null;
  }

  /** Returns the names of a type's members, for suggestions. */
  public List<String> names(Type type) {
    List<String> names = new ArrayList<>();
    if (type instanceof ArrayType) {
      names.add("Length");
    }
    names.addAll(Tuples.names(type));
    for (Type level : levels(type)) {
      ProgramClass declared = ProgramClass.of(level);
      names.addAll(
          declared != null ? declared.memberNames() : environment.memberNames(definitionOf(level)));
    }
    return names;
  }

  private boolean isVisible(
      MemberInfo member, Type type, @Nullable ProgramClass from, @Nullable Type through) {
    if (member.isStatic()
        && language.has(Rule.STATICS_ARE_NOT_INHERITED)
        && !member.owner().equals(type)) {
      return false;
    }
    Type object = member.isStatic() || language.has(Rule.FAMILY_FIELDS) ? null : through;
    return Access.allows(member.modifiers(), member.owner(), from, object);
  }

  /** Returns the members of one of the {@link #levels} that have a name, whoever may use them. */
  public List<MemberInfo> declaredIn(Type level, String name) {
    ProgramClass declared = ProgramClass.of(level);
    if (declared != null) {
      return declared.members(name);
    }
    Type owner = level instanceof BuiltinType ? level : definitionOf(level);
    if (!(owner instanceof BuiltinType)
        && (owner instanceof TypeVariable
            || owner instanceof ArrayType
            || ClassInfo.of(owner) instanceof IntrinsicClass)) {
      return List.of();
    }
    List<MemberInfo> members = environment.members(owner, name);
    // Where a dialect marks static names with '@', a host's static members get the mark too.
    return members.isEmpty() && name.startsWith("@")
        ? environment.members(owner, name.substring(1))
        : members;
  }

  private static Type definitionOf(Type type) {
    return Tuples.names(type).isEmpty()
        ? type
        : new ClassType(
            ((ClassInfo) ((ClassType) type).symbol()).definition(), ((ClassType) type).arguments());
  }

  /** Returns a member's owner with the type arguments that one of the {@link #levels} gives it. */
  public static Type ownerIn(Type level, MemberInfo member) {
    if (level instanceof ClassType named
        && member.owner() instanceof ClassType owner
        && !owner.symbol().typeParameters().isEmpty()) {
      return Objects.requireNonNullElse(Supertypes.as(named, owner.symbol()), owner);
    }
    return member.owner();
  }

  /** Returns the types whose own members a value has, nearest first. A Java class has them all. */
  public List<Type> levels(Type type) {
    ProgramClass declared = ProgramClass.of(type);
    if (declared != null && declared.superclass() == null && declared.kind() == TypeKind.CLASS) {
      return List.of(type, BuiltinType.OBJECT);
    }
    List<Type> levels = new ArrayList<>(3);
    addLevels(type, levels);
    levels.add(BuiltinType.OBJECT);
    return levels;
  }

  private void addLevels(Type type, List<Type> levels) {
    if (type instanceof TypeParameterInfo parameter) {
      addBounds(parameter, levels);
    } else if (ArrayTypes.rank(type) > 0) {
      for (ClassType supertype : environment.supertypes(type)) {
        if (!supertype.symbol().isInterface()) {
          levels.add(supertype);
        }
      }
    } else if (ProgramClass.of(type) != null && TypeFacts.is(type, TypeKind.INTERFACE)) {
      levels.addAll(Supertypes.all((ClassType) type));
    } else {
      Type level = type;
      while (level != null && ProgramClass.of(level) != null) {
        levels.add(level);
        level = Supertypes.superclass((ClassType) level);
      }
      if (level != null && level != BuiltinType.OBJECT && level != BuiltinType.NULL) {
        levels.add(level);
      }
    }
  }

  private void addBounds(TypeParameterInfo parameter, List<Type> levels) {
    Set<TypeParameterInfo> seen = new HashSet<>();
    List<Type> bounds = new ArrayList<>(parameter.bounds());
    List<Type> found = new ArrayList<>();
    for (int i = 0; i < bounds.size(); i++) {
      if (!(bounds.get(i) instanceof TypeParameterInfo other)) {
        addLevels(bounds.get(i), found);
      } else if (seen.add(other)) {
        bounds.addAll(other.bounds());
      }
    }
    levels.addAll(new LinkedHashSet<>(found));
  }
}
