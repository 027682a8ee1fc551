package org.cblang.internal.lower.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.Numbers;
import org.cblang.internal.model.ParameterInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.types.Primitives;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * The copies of generic methods for primitive type arguments, in which nothing is boxed. A copy
 * takes the same run-time types as its original, and stands in wherever the call is known to run
 * that.
 */
public final class Specializations {
  /** Past this many, calls go to the originals, so that code cannot multiply. */
  private static final int MAX_COPIES = 200;

  /** A copy whose code is yet to be written, with the type parameters that it replaces. */
  public record Request(
      MethodInfo method,
      MethodSymbol symbol,
      List<TypeVariable> parameters,
      List<Type> arguments) {}

  private final ProgramContext program;

  /** The bodies of shared code are gone by the time that a program uses it. */
  private final Set<ProgramClass> ownClasses;

  private final Map<List<Object>, MethodSymbol> symbols = new HashMap<>();
  private final ArrayDeque<Request> pending = new ArrayDeque<>();
  private int copies;
  private @Nullable List<ProgramClass> leaves;

  Specializations(ProgramContext program) {
    this.program = program;
    this.ownClasses = new HashSet<>(program.declared);
  }

  /** Tells whether a method with source may be copied. */
  public static boolean mayCopy(MethodInfo method) {
    ProgramClass owner = ProgramClass.of(method.owner());
    if (owner == null || (method.typeParameters().isEmpty() && !ProgramMembers.isGeneric(owner))) {
      return false;
    }
    return (method.kind() == MethodInfo.Kind.METHOD || method.kind() == MethodInfo.Kind.ACCESSOR)
        && method.synthesis() == null
        && !method.is(Modifier.ABSTRACT)
        && !owner.isInterface()
        && !(method.isStatic() && ProgramMembers.isGeneric(owner) && hasStaticState(owner));
  }

  /** A static member of such a class must also run its instantiation's static constructor. */
  private static boolean hasStaticState(ProgramClass generic) {
    for (FieldInfo field : generic.fields()) {
      if (field.isStatic() && !field.is(Modifier.CONST)) {
        return true;
      }
    }
    for (MethodInfo method : generic.methods()) {
      if (method.kind() == MethodInfo.Kind.STATIC_CONSTRUCTOR) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a type argument is one that a copy is made for. */
  public static boolean replaces(Type argument) {
    return Primitives.isPrimitive(argument) && !Numbers.isJavaNarrow(argument);
  }

  /** Counts one more copy, unless there are enough. */
  public boolean admitCopy() {
    return copies++ < MAX_COPIES;
  }

  /** Returns the copy for a call; null if the original serves as well. */
  public @Nullable MethodSymbol find(MethodInstance call) {
    MethodInfo method = call.method();
    ProgramClass owner = ProgramMembers.ownerOf(method);
    if (!ownClasses.contains(owner)) {
      return null;
    }
    List<TypeVariable> all = new ArrayList<>(owner.typeParameters());
    all.addAll(method.typeParameters());
    List<TypeVariable> parameters = new ArrayList<>();
    List<Type> arguments = new ArrayList<>();
    for (TypeVariable parameter : all) {
      Type argument = call.substitute(parameter);
      if (replaces(argument)) {
        parameters.add(parameter);
        arguments.add(argument);
      }
    }
    List<Object> key = List.of(method, parameters, arguments);
    if (!parameters.isEmpty() && !symbols.containsKey(key) && admitCopy()) {
      MethodSymbol symbol = describe(method, parameters, arguments);
      symbols.put(key, symbol);
      pending.add(new Request(method, symbol, parameters, arguments));
    }
    return symbols.get(key);
  }

  /** Returns the program's own classes that can have objects, and have no subclass. */
  public List<ProgramClass> leafClasses() {
    if (leaves == null) {
      Set<ProgramClass> parents = new HashSet<>();
      for (ProgramClass type : program.declared) {
        parents.add(ProgramClass.of(type.superclass()));
      }
      leaves = new ArrayList<>();
      for (ProgramClass type : program.declared) {
        if (type.kind() == TypeKind.CLASS
            && !type.modifiers().contains(Modifier.ABSTRACT)
            && !parents.contains(type)) {
          leaves.add(type);
        }
      }
    }
    return leaves;
  }

  /** Returns null once every copy has been written. Writing one may ask for others. */
  public @Nullable Request next() {
    return pending.poll();
  }

  private MethodSymbol describe(
      MethodInfo method, List<TypeVariable> parameters, List<Type> arguments) {
    List<Type> types =
        new ArrayList<>(
            program
                .members
                .of(method)
                .parameterTypes()
                .subList(0, program.members.hiddenCount(method)));
    for (ParameterInfo parameter : method.parameters()) {
      types.add(
          program.erasure.of(
              Substitution.apply(parameter.type(), parameters, arguments), parameter.refKind()));
    }
    return program
        .classes
        .of(ProgramMembers.ownerOf(method))
        .method(
            method.name(),
            method.isStatic()
                ? Set.of(Modifier.PRIVATE, Modifier.STATIC)
                : Set.of(Modifier.PRIVATE),
            types,
            program.erasure.of(Substitution.apply(method.type(), parameters, arguments)));
  }
}
