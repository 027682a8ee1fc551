package org.cblang.internal.host;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isStatic;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.types.Types;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.FieldSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Makes the symbols of the Java members that are reached through one type. */
final class Signatures {
  /**
   * Java's {@code T[]} cannot be an {@code int[]}. A library method says "array of T" with a type
   * variable of its own, named {@code ArrayOfT}, whose erasure is {@code Object}. T is an earlier
   * variable of the method, or else the first of its class.
   */
  private static final String ARRAY_OF = "ArrayOf";

  private final JavaTypes types;
  private final Type owner;

  Signatures(JavaTypes types, Type owner) {
    this.types = types;
    this.owner = owner;
  }

  /** Returns the index of the first parameter that the backend does not supply. */
  static int firstVisible(JavaTypes types, Class<?>[] parameters) {
    int first = 0;
    while (first < parameters.length && types.isHidden(parameters[first])) {
      first++;
    }
    return first;
  }

  /** Describes a method; a stand-in is a static one that plays an instance method. */
  MethodSymbol method(Executable member, boolean standIn) {
    Class<?>[] raw = member.getParameterTypes();
    java.lang.reflect.Type[] generic = member.getGenericParameterTypes();
    int first = firstVisible(types, raw);
    Map<java.lang.reflect.Type, Type> variables = new HashMap<>();
    if (standIn) {
      bindReceiver(generic[first++], variables);
    }
    List<TypeVariable> typeParameters = bindTypeParameters(member, variables);
    List<Type> declared = new ArrayList<>();
    List<Type> erased = new ArrayList<>();
    for (int i = first; i < raw.length; i++) {
      declared.add(inherited(member, types.typeOf(generic[i], variables)));
      erased.add(types.typeOf(raw[i]));
    }
    String name = MethodSymbol.CONSTRUCTOR;
    Type result = BuiltinType.VOID;
    Type erasedResult = BuiltinType.VOID;
    if (member instanceof Method method && !isFactory(member)) {
      name = method.getName();
      result = inherited(member, types.typeOf(method.getGenericReturnType(), variables));
      erasedResult = types.typeOf(method.getReturnType());
    }
    return MethodSymbol.builder(owner, name)
        .modifiers(modifiers(member, standIn))
        .typeParameters(typeParameters)
        .signature(declared, result)
        .erasure(erased, erasedResult)
        .varargs(member.isVarArgs())
        .javaMember(member)
        .build();
  }

  /** In {@code <T> get_Count(List<T>)}, T is the list's own type parameter. */
  private void bindReceiver(
      java.lang.reflect.Type receiver, Map<java.lang.reflect.Type, Type> variables) {
    if (receiver instanceof ParameterizedType generic && owner instanceof ClassType named) {
      java.lang.reflect.Type[] arguments = generic.getActualTypeArguments();
      for (int i = 0; i < arguments.length; i++) {
        variables.put(arguments[i], named.symbol().typeParameters().get(i));
      }
    }
  }

  private List<TypeVariable> bindTypeParameters(
      Executable member, Map<java.lang.reflect.Type, Type> variables) {
    List<TypeVariable> own = new ArrayList<>();
    for (java.lang.reflect.TypeVariable<?> variable : member.getTypeParameters()) {
      if (variable.getName().startsWith(ARRAY_OF) && types.isLibrary(member.getDeclaringClass())) {
        String element = variable.getName().substring(ARRAY_OF.length());
        variables.put(variable, ArrayType.of(variableNamed(element, own)));
      } else if (!variables.containsKey(variable)) {
        TypeVariable made = types.newVariable(variable);
        variables.put(variable, made);
        own.add(made);
      }
    }
    return own;
  }

  private TypeVariable variableNamed(String name, List<TypeVariable> ofMethod) {
    for (TypeVariable variable : ofMethod) {
      if (variable.toString().equals(name)) {
        return variable;
      }
    }
    return ((ClassType) owner).symbol().typeParameters().get(0);
  }

  /** Restates a type from an ancestor's member in terms of the owner's type parameters. */
  private Type inherited(Member member, Type type) {
    if (type instanceof BuiltinType
        || !(owner instanceof ClassType named)
        || member.getDeclaringClass() == named.symbol().javaClass()) {
      return type;
    }
    ClassType ancestor =
        Types.asSupertype(
            ((JavaClass) named.symbol()).selfType(), types.symbol(member.getDeclaringClass()));
    return ancestor == null ? type : Types.asMemberOf(ancestor, type);
  }

  private boolean isFactory(Executable member) {
    return owner instanceof BuiltinType && member.getName().equals(LibraryMembers.FACTORY);
  }

  private Set<Modifier> modifiers(Executable member, boolean standIn) {
    int flags = member.getModifiers();
    if (standIn) {
      return owner == BuiltinType.OBJECT
          ? Set.of(Modifier.PUBLIC, Modifier.VIRTUAL)
          : Set.of(Modifier.PUBLIC);
    }
    if (isStatic(flags) && !isFactory(member)) {
      return Set.of(Modifier.PUBLIC, Modifier.STATIC);
    }
    if (member instanceof Method
        && !isFinal(flags)
        && owner instanceof ClassType named
        && !named.symbol().modifiers().contains(Modifier.SEALED)) {
      return Set.of(Modifier.PUBLIC, isAbstract(flags) ? Modifier.ABSTRACT : Modifier.VIRTUAL);
    }
    return Set.of(Modifier.PUBLIC);
  }

  FieldSymbol field(Field field) {
    Set<Modifier> modifiers = EnumSet.of(Modifier.PUBLIC);
    if (isStatic(field.getModifiers())) {
      modifiers.add(Modifier.STATIC);
    }
    if (isFinal(field.getModifiers())) {
      modifiers.add(constantValue(field) != null ? Modifier.CONST : Modifier.READONLY);
    }
    return new FieldSymbol(
        owner,
        field.getName(),
        modifiers,
        inherited(field, types.typeOf(field.getGenericType())),
        field);
  }

  /** Returns what a final field folds to, or null if it must be read when the script runs. */
  static @Nullable Object constantValue(Field field) {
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
