package org.cblang.internal.host;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isStatic;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.model.Constant;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.Linkage;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.Supertypes;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.RefKind;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Describes the host's members that are reached through one class. */
final class HostSignatures {
  private final JavaTypes types;
  private final JavaClass symbol;
  private final Type owner;

  HostSignatures(JavaTypes types, JavaClass symbol) {
    this.types = types;
    this.symbol = symbol;
    this.owner = ClassType.of(symbol);
  }

  /** A signature whose type arguments name an absent class is taken as the JVM takes it, erased. */
  MethodInfo method(Executable member) {
    try {
      return method(member, /* isErased= */ false);
    } catch (TypeNotPresentException | LinkageError absentArgument) {
      return method(member, /* isErased= */ true);
    }
  }

  private MethodInfo method(Executable member, boolean isErased) {
    Map<java.lang.reflect.Type, Type> variables = new HashMap<>();
    List<TypeVariable> typeParameters = new ArrayList<>();
    for (java.lang.reflect.TypeVariable<?> variable :
        isErased ? new java.lang.reflect.TypeVariable<?>[0] : member.getTypeParameters()) {
      TypeVariable made = types.newVariable(variable);
      variables.put(variable, made);
      typeParameters.add(made);
    }
    List<ParameterInfo> parameters = new ArrayList<>();
    List<Type> declared = new ArrayList<>();
    List<Type> erased = new ArrayList<>();
    for (java.lang.reflect.Parameter parameter : member.getParameters()) {
      Type type =
          inherited(
              member,
              types.typeOf(
                  isErased ? parameter.getType() : parameter.getParameterizedType(), variables));
      parameters.add(
          new ParameterInfo(
              parameter.getName(), type, RefKind.NONE, parameter.isVarArgs(), false, null));
      declared.add(type);
      erased.add(types.erasedTypeOf(parameter.getType()));
    }
    String name = MethodInfo.CONSTRUCTOR;
    Type result = BuiltinType.VOID;
    Type erasedResult = BuiltinType.VOID;
    if (member instanceof Method method) {
      name = method.getName();
      result =
          inherited(
              member,
              types.typeOf(
                  isErased ? method.getReturnType() : method.getGenericReturnType(), variables));
      erasedResult = types.erasedTypeOf(method.getReturnType());
    }
    MethodSymbol linked =
        MethodSymbol.builder(owner, name)
            .modifiers(modifiers(member))
            .typeParameters(typeParameters)
            .signature(declared, result)
            .erasure(erased, erasedResult)
            .varargs(member.isVarArgs())
            .javaMember(member)
            .build();
    return MethodInfo.builder(
            owner,
            name,
            member instanceof Method ? MethodInfo.Kind.METHOD : MethodInfo.Kind.CONSTRUCTOR)
        .modifiers(linked.modifiers())
        .typeParameters(typeParameters)
        .signature(parameters, result)
        .linkage(new Linkage(linked, /* isHost= */ true, false, false))
        .build();
  }

  /** Restates a type from an ancestor's member in terms of the owner's type parameters. */
  private Type inherited(Member member, Type type) {
    if (type instanceof BuiltinType || member.getDeclaringClass() == symbol.javaClass()) {
      return type;
    }
    ClassType ancestor = Supertypes.as(symbol.selfType(), types.symbol(member.getDeclaringClass()));
    return ancestor == null ? type : Substitution.asMemberOf(ancestor, type);
  }

  private Set<Modifier> modifiers(Executable member) {
    int flags = member.getModifiers();
    if (isStatic(flags)) {
      return Set.of(Modifier.PUBLIC, Modifier.STATIC);
    }
    if (member instanceof Method && !isFinal(flags) && symbol.isInterface()) {
      return Set.of(Modifier.PUBLIC, isAbstract(flags) ? Modifier.ABSTRACT : Modifier.VIRTUAL);
    }
    return Set.of(Modifier.PUBLIC);
  }

  FieldInfo field(Field field, boolean isReadOnly) {
    Set<Modifier> modifiers = EnumSet.of(Modifier.PUBLIC);
    if (isStatic(field.getModifiers())) {
      modifiers.add(Modifier.STATIC);
    }
    Object value = isFinal(field.getModifiers()) ? constantValue(field) : null;
    if (isReadOnly || isFinal(field.getModifiers())) {
      modifiers.add(value != null ? Modifier.CONST : Modifier.READONLY);
    }
    Type type;
    try {
      type = inherited(field, types.typeOf(field.getGenericType()));
    } catch (TypeNotPresentException | LinkageError absentArgument) {
      type = types.typeOf(field.getType());
    }
    FieldSymbol linked = new FieldSymbol(owner, field.getName(), modifiers, type, field);
    return new FieldInfo(
        owner,
        field.getName(),
        linked.modifiers(),
        type,
        linked,
        value == null ? null : new Constant(type, value));
  }

  /** Returns what a final field folds to, or null if it must be read when the script runs. */
  private static @Nullable Object constantValue(Field field) {
    if (!isStatic(field.getModifiers())
        || !(field.getType().isPrimitive() || field.getType() == String.class)) {
      return null;
    }
    try {
      return field.get(null);
    } catch (IllegalAccessException | LinkageError unreadable) {
      // A class that fails to initialize does so again in the script, as a fault with a line.
      return null;
    }
  }
}
