package org.cblang.internal.declare.inheritance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.declare.parts.Modifiers;
import org.cblang.internal.declare.parts.TypeParameters;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.MethodInstance;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.resolve.HostValues;
import org.cblang.source.Span;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Finds what implements each member of the interfaces that a type lists (standard, 18.6.5). */
public final class InterfaceMapping {
  private final ProgramSource program;
  private final TypeSource type;
  private final Span span;
  private final List<Type> levels;

  /** A host's interface lists its ancestors' methods too, so one can come up twice. */
  private final Set<List<Object>> mappedHostMethods = new HashSet<>();

  private @Nullable String hint;

  public InterfaceMapping(ProgramSource program, TypeSource type) {
    this.program = program;
    this.type = type;
    this.span = type.name().span();
    this.levels = program.resolver.lookup.levels(type.symbol.selfType());
  }

  /** Returns the interfaces that a type lists, and those that they extend. */
  static Set<Type> interfacesOf(ProgramClass type) {
    Set<Type> all = new LinkedHashSet<>();
    for (ClassType listed : type.interfaces()) {
      if (!all.contains(listed)) {
        all.addAll(Supertypes.all(listed));
      }
    }
    return all;
  }

  public void map() {
    Set<Type> interfaces = interfacesOf(type.symbol);
    if (!type.symbol.typeParameters().isEmpty()) {
      Unification.checkDistinct(program, type, interfaces);
    }
    if (type.symbol.isInterface()) {
      return;
    }
    for (Type implemented : interfaces) {
      if (isCoveredByHostInterface(implemented, interfaces)) {
        continue;
      }
      for (InterfaceMethod method :
          InterfaceMethod.allOf(program.environment, (ClassType) implemented)) {
        if (!method.declared().isHost() || !mappedHostMethods.contains(javaKey(method))) {
          map(method);
        }
      }
    }
  }

  /**
   * A host's interface has its ancestors' methods as it leaves them: narrowed, or with a default.
   */
  private static boolean isCoveredByHostInterface(Type implemented, Set<Type> interfaces) {
    for (Type other : HostValues.isHostType(implemented) ? interfaces : Set.<Type>of()) {
      if (HostValues.isHostType(other)
          && !Supertypes.derives(implemented, other)
          && Supertypes.derives(other, implemented)) {
        return true;
      }
    }
    return false;
  }

  private static List<Object> javaKey(InterfaceMethod method) {
    MethodSymbol symbol = Objects.requireNonNull(method.declared().linkage()).symbol();
    return List.of(symbol.name(), symbol.erasedParameterTypes(), symbol.erasedResultType());
  }

  private void map(InterfaceMethod method) {
    hint = null;
    for (String name : method.names()) {
      if (mapToMember(method, name)) {
        return;
      }
    }
    if (!mapToDefault(method) && !type.isDamaged()) {
      program.reportWithHint(
          DeclarationProblem.NOT_IMPLEMENTED,
          span,
          hint != null ? hint : "add 'public " + method.declaration() + "'",
          type.symbol.selfType(),
          method.declared());
    }
  }

  /** Returns true if there is nothing more to look for. */
  private boolean mapToMember(InterfaceMethod method, String name) {
    for (Type level : levels) {
      TypeSource source = program.sourceOf(level);
      MethodInfo explicit = source == null ? null : explicitIn(source, (ClassType) level, method);
      if (explicit != null) {
        add(method, explicit);
        return true;
      }
      if (source == null
          && level instanceof ClassType library
          && Supertypes.all(library).contains(method.implemented)) {
        return true;
      }
      List<MethodInstance> candidates = InheritedMethods.declaredIn(program, level, name);
      program.charge(1 + candidates.size(), span);
      for (MethodInstance candidate : candidates) {
        if (tryCandidate(method, candidate)) {
          return true;
        }
      }
      // A property that the class introduces must itself have every accessor that is asked for.
      if (source == type && InheritedMethods.propertyIntroducing(type.symbol, name) != null) {
        break;
      }
    }
    return false;
  }

  private boolean tryCandidate(InterfaceMethod method, MethodInstance candidate) {
    MethodInfo member = candidate.method();
    // A host's default method is left alone by what the class merely inherits from the library.
    boolean counts =
        member.linkage() == null
            || !method.declared().isHost()
            || method.declared().is(Modifier.ABSTRACT);
    if (counts
        && !member.isStatic()
        && Modifiers.access(member.modifiers()).contains(Modifier.PUBLIC)
        && method.isMatchedBy(candidate)) {
      checkDetails(method, candidate);
      add(method, member);
      return true;
    }
    String needs =
        member.isStatic()
            ? "not be static"
            : counts && method.isMatchedBy(candidate)
                ? "be public"
                : "take "
                    + method.parameterList()
                    + " and return '"
                    + method.resultType(List.of())
                    + "'";
    hint = "'" + member + "' must " + needs;
    return InheritedMethods.hasError(member);
  }

  private void checkDetails(InterfaceMethod method, MethodInstance candidate) {
    MethodInfo member = candidate.method();
    MethodInfo declared = method.declared();
    MethodInstance original = method.as(member.typeParameters());
    String objection = InheritedMethods.difference(candidate, original);
    if (!member.typeParameters().isEmpty()
        && !declared.isHost()
        && !TypeParameters.agree(candidate, original)) {
      objection = "the constraints differ";
    }
    if (objection != null) {
      boolean isOwn = type.symbol.equals(ProgramClass.of(member.owner()));
      program.report(
          DeclarationProblem.OVERRIDE_MISMATCH,
          isOwn ? Objects.requireNonNullElse(member.place(), span) : span,
          member.name(),
          declared,
          objection);
    }
  }

  private @Nullable MethodInfo explicitIn(
      TypeSource source, ClassType level, InterfaceMethod method) {
    for (ProgramClass.Implementation explicit : source.explicitImplementations(method.declared())) {
      program.charge(1, span);
      if (Substitution.asMemberOf(level, explicit.implemented()).equals(method.implemented)) {
        return explicit.implementation();
      }
    }
    return null;
  }

  /** Looks for the most specific implementation that an interface gives. */
  private boolean mapToDefault(InterfaceMethod method) {
    Map<ClassType, MethodInfo> candidates = new LinkedHashMap<>();
    for (ClassType supertype : Supertypes.all(type.symbol.selfType())) {
      program.charge(1, span);
      TypeSource source = supertype.symbol().isInterface() ? program.sourceOf(supertype) : null;
      MethodInfo explicit = source == null ? null : explicitIn(source, supertype, method);
      if (explicit != null) {
        candidates.put(supertype, explicit);
      }
    }
    for (ClassType derived : new ArrayList<>(candidates.keySet())) {
      List<ClassType> ancestors = Supertypes.all(derived);
      program.charge(ancestors.size(), span);
      for (ClassType ancestor : ancestors.subList(1, ancestors.size())) {
        candidates.remove(ancestor);
      }
    }
    if (candidates.size() > 1) {
      List<ClassType> owners = new ArrayList<>(candidates.keySet());
      program.report(
          DeclarationProblem.AMBIGUOUS_IMPLEMENTATION,
          span,
          type.symbol.selfType(),
          method.declared(),
          owners.get(0),
          owners.get(1));
      return true;
    }
    MethodInfo chosen =
        candidates.isEmpty() ? method.declared() : candidates.values().iterator().next();
    if (!candidates.isEmpty() && !chosen.is(Modifier.ABSTRACT)) {
      add(method, chosen);
    }
    return !chosen.is(Modifier.ABSTRACT);
  }

  private void add(InterfaceMethod method, MethodInfo implementation) {
    type.symbol.addImplementation(method.implementedBy(implementation));
    if (method.declared().isHost()) {
      mappedHostMethods.add(javaKey(method));
    }
  }
}
