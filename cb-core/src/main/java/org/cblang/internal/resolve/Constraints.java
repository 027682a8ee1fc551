package org.cblang.internal.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeParameterInfo;
import org.cblang.internal.model.TypeParameterInfo.Requirement;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.cblang.symbol.WildcardType;
import org.jspecify.annotations.Nullable;

/** Whether type arguments satisfy their parameters' constraints (standard, 8.4.5). */
public final class Constraints {
  /**
   * A type argument that does not.
   *
   * @param needs what it must be, as a message ends: "a reference type"
   */
  public record Violation(TypeVariable parameter, Type argument, String needs) {}

  private final Subtyping subtyping;
  private final MemberLookup lookup;

  Constraints(Subtyping subtyping, MemberLookup lookup) {
    this.subtyping = subtyping;
    this.lookup = lookup;
  }

  public @Nullable Violation firstViolation(ClassType type) {
    List<TypeVariable> parameters = type.symbol().typeParameters();
    return firstViolation(parameters, type.arguments(), parameters, type.arguments());
  }

  public @Nullable Violation firstViolation(MethodInstance instance) {
    List<TypeVariable> variables = new ArrayList<>(instance.method().typeParameters());
    List<Type> arguments = new ArrayList<>(instance.typeArguments());
    if (instance.owner() instanceof ClassType owner) {
      variables.addAll(owner.symbol().typeParameters());
      arguments.addAll(owner.arguments());
    }
    return firstViolation(
        instance.method().typeParameters(), instance.typeArguments(), variables, arguments);
  }

  private @Nullable Violation firstViolation(
      List<TypeVariable> checked,
      List<Type> given,
      List<TypeVariable> variables,
      List<Type> arguments) {
    for (int i = 0; i < Math.min(checked.size(), given.size()); i++) {
      Type argument = given.get(i);
      if (checked.get(i) instanceof TypeParameterInfo parameter && !TypeFacts.hasError(argument)) {
        String needs = unmet(parameter, argument, variables, arguments);
        if (needs != null) {
          return new Violation(parameter, argument, needs);
        }
      }
    }
    return null;
  }

  private @Nullable String unmet(
      TypeParameterInfo parameter,
      Type argument,
      List<TypeVariable> variables,
      List<Type> arguments) {
    if (parameter.isJava()) {
      return fitsErasure(parameter, argument) ? null : "a '" + parameter.erasure() + "'";
    }
    if (parameter.requires(Requirement.REFERENCE_TYPE) && !TypeFacts.isReferenceType(argument)) {
      return "a reference type";
    }
    if (parameter.requires(Requirement.VALUE_TYPE) && TypeFacts.mayBeNull(argument)) {
      return "a value type that is not nullable";
    }
    if (parameter.requires(Requirement.UNMANAGED) && !isUnmanaged(argument, new HashSet<>())) {
      return "a value type that holds no references";
    }
    for (Type bound : parameter.bounds()) {
      Type wanted = Substitution.apply(bound, variables, arguments);
      if (!TypeFacts.hasError(wanted) && !subtyping.isSubtype(argument, wanted)) {
        return "convertible to '" + wanted + "'";
      }
    }
    return parameter.requires(Requirement.CONSTRUCTOR) && !isCreatable(argument)
        ? (hasRequiredMembers(argument)
            ? "a type without required members"
            : "a type with a public constructor that takes no arguments")
        : null;
  }

  boolean fitsErasure(TypeVariable parameter, Type argument) {
    if (argument instanceof WildcardType) {
      return fitsErasure(parameter, Substitution.upperBound(argument));
    }
    return subtyping.isSubtype(TypeFacts.withoutNullable(argument), parameter.erasure());
  }

  /** Tells whether {@code new T()} can make a value of a type. */
  public boolean isCreatable(Type type) {
    if ((TypeFacts.isValueType(type) && !hasRequiredMembers(type)) || type == BuiltinType.OBJECT) {
      return true;
    }
    if (type instanceof TypeParameterInfo parameter) {
      return parameter.requires(Requirement.CONSTRUCTOR);
    }
    if (type instanceof ClassType named
        && !named.symbol().modifiers().contains(Modifier.ABSTRACT)) {
      for (MethodInstance constructor : lookup.constructors(type)) {
        if (constructor.method().parameters().isEmpty()
            && constructor.method().is(Modifier.PUBLIC)) {
          return constructor.method().has(MethodInfo.Trait.SETS_REQUIRED_MEMBERS)
              || !hasRequiredMembers(type);
        }
      }
    }
    return false;
  }

  private static boolean hasRequiredMembers(Type type) {
    for (ProgramClass level = ProgramClass.of(type);
        level != null;
        level = ProgramClass.of(level.parent())) {
      if (level.has(ProgramClass.Trait.REQUIRED_MEMBERS)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isUnmanaged(Type type, Set<ProgramClass> seen) {
    if (type instanceof TypeParameterInfo parameter) {
      return parameter.requires(Requirement.UNMANAGED);
    }
    boolean unmanaged = TypeFacts.isValueType(type);
    if (unmanaged && type instanceof ClassType named) {
      ProgramClass struct = ProgramClass.of(type);
      if (struct == null) {
        for (Type argument : named.arguments()) {
          unmanaged = unmanaged && isUnmanaged(argument, seen);
        }
      } else if (seen.add(struct)) {
        for (FieldInfo field : struct.fields()) {
          unmanaged =
              unmanaged
                  && (field.isStatic()
                      || isUnmanaged(Substitution.asMemberOf(type, field.type()), seen));
        }
      }
    }
    return unmanaged;
  }
}
