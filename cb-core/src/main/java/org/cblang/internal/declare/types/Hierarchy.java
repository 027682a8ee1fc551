package org.cblang.internal.declare.types;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.ast.TypeName;
import org.cblang.internal.declare.parts.Accessibility;
import org.cblang.internal.declare.scope.TypeSize;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypePart;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Supertypes;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.model.WellKnownType;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Gives each type its parent and interfaces (standard, 15.2.4), and breaks cycles. */
public final class Hierarchy {
  private final ProgramSource program;
  private final BaseLists baseLists;
  private final Set<TypeSource> resolving = new HashSet<>();
  private final Map<TypeSource, Integer> depths = new LinkedHashMap<>();

  public Hierarchy(ProgramSource program) {
    this.program = program;
    this.baseLists = new BaseLists(program);
  }

  /** Returns all types, each after its supertypes. */
  public List<TypeSource> resolve() {
    program.types.setPendingBases(baseLists);
    for (ProgramClass type : program.classes.keySet()) {
      baseLists.of(type);
    }
    for (TypeSource type : program.classes.values()) {
      resolve(type);
    }
    program.types.setPendingBases(null);
    List<TypeSource> ancestorsFirst = new ArrayList<>(depths.keySet());
    for (TypeSource type : ancestorsFirst) {
      checkAccessibility(type);
    }
    return ancestorsFirst;
  }

  private void resolve(TypeSource type) {
    if (depths.containsKey(type)) {
      return;
    }
    resolving.add(type);
    ClassType parent = null;
    Set<ClassType> interfaces = new LinkedHashSet<>();
    int depth = 0;
    Iterator<Type> resolved = baseLists.of(type.symbol).iterator();
    for (TypePart part : type.parts) {
      Set<Type> listed = new HashSet<>();
      List<TypeName> names = part.declaration().bases();
      for (int i = 0; i < names.size(); i++) {
        Span span = names.get(i).span();
        Type base = resolved.next();
        String objection = objection(type, base, i, !listed.add(base), parent);
        if (objection != null) {
          program.report(
              DeclarationProblem.INVALID_BASE, span, type.symbol.selfType(), base, objection);
        }
        if (objection != null
            || !(base instanceof ClassType named)
            || !resolveBase(type, named, span)) {
          if (base != BuiltinType.OBJECT) {
            type.markDamaged();
          }
          continue;
        }
        TypeSource source = program.sourceOf(named);
        if (source != null) {
          depth = Math.max(depth, depths.getOrDefault(source, 0) + 1);
          if (source.isDamaged()) {
            type.markDamaged();
          }
        }
        if (named.symbol().isInterface()) {
          interfaces.add(named);
        } else {
          parent = named;
        }
      }
    }
    ClassInfo equatable =
        type.isRecord() ? program.environment.wellKnown(WellKnownType.EQUATABLE) : null;
    if (equatable != null) {
      interfaces.add(new ClassType(equatable, List.of(type.symbol.selfType())));
    }
    type.symbol.setSupertypes(
        parent != null ? parent : impliedParent(type.symbol.kind()), new ArrayList<>(interfaces));
    if (!interfaces.isEmpty()) {
      checkInstantiations(type);
    }
    resolving.remove(type);
    depths.put(type, depth);
  }

  private void checkInstantiations(TypeSource type) {
    List<ClassType> all = Supertypes.all(type.symbol.selfType());
    program.charge(4L * all.size(), type.name().span());
    Set<ClassSymbol> distinct = new HashSet<>();
    for (ClassType supertype : all) {
      distinct.add(supertype.symbol());
    }
    if (all.size() - distinct.size() >= Supertypes.MAX_INSTANTIATIONS) {
      program.report(
          DeclarationProblem.INVALID_MEMBER,
          type.name().span(),
          "a type",
          "more than " + Supertypes.MAX_INSTANTIATIONS + " instantiations of its interfaces");
      type.symbol.setSupertypes(type.symbol.superclass(), List.of());
      type.markDamaged();
    }
  }

  private @Nullable ClassType impliedParent(TypeKind kind) {
    ClassInfo parent = null;
    if (kind == TypeKind.STRUCT) {
      parent = program.environment.wellKnown(WellKnownType.VALUE_TYPE);
    } else if (kind == TypeKind.ENUM) {
      parent = program.environment.wellKnown(WellKnownType.ENUM);
    } else if (kind == TypeKind.DELEGATE) {
      parent = program.environment.wellKnown(WellKnownType.MULTICAST_DELEGATE);
      parent = parent != null ? parent : program.environment.wellKnown(WellKnownType.DELEGATE);
    }
    return parent == null ? null : ClassType.of(parent);
  }

  private boolean resolveBase(TypeSource type, ClassType base, Span span) {
    TypeSource source = program.sourceOf(base);
    if (source == null) {
      return true;
    }
    if (!program.classes.containsKey(source.symbol)) {
      return ancestorsFit(base, span);
    }
    if (resolving.contains(source) || dependsOnOwnMember(type.symbol, source.symbol)) {
      program.report(DeclarationProblem.INHERITANCE_CYCLE, span, type.symbol.selfType());
      return false;
    }
    int limit = program.limits.maxNesting();
    if (resolving.size() <= limit) {
      resolve(source);
    }
    if (depths.getOrDefault(source, limit) >= limit) {
      program.report(DeclarationProblem.HIERARCHY_TOO_DEEP, span, type.symbol.selfType(), limit);
      return false;
    }
    return base.arguments().isEmpty() || ancestorsFit(base, span);
  }

  /** A class may implement an interface that it declares, but extend nothing that it does. */
  private static boolean dependsOnOwnMember(ProgramClass type, ProgramClass base) {
    for (ProgramClass around = base.outer(); around != null; around = around.outer()) {
      if (around.equals(type)) {
        return type.isInterface() == base.isInterface();
      }
    }
    return false;
  }

  private boolean ancestorsFit(ClassType base, Span span) {
    for (ClassType ancestor : Supertypes.all(base)) {
      program.charge(1, span);
      if (TypeSize.isTooLarge(ancestor)) {
        program.report(DeclarationProblem.TYPE_TOO_LARGE, span, TypeSize.MAX);
        return false;
      }
    }
    return true;
  }

  private static @Nullable String objection(
      TypeSource type, Type base, int position, boolean isRepeated, @Nullable ClassType parent) {
    if (base == BuiltinType.ERROR) {
      return null;
    }
    if (type.is(Modifier.STATIC) && base != BuiltinType.OBJECT) {
      return "a static class has no parent or interfaces";
    }
    if (TypeFacts.is(base, TypeKind.INTERFACE)) {
      ClassInfo listed = Objects.requireNonNull(ClassInfo.of(base));
      if (listed.isHost() && listed.javaClass() != null && listed.javaClass().isSealed()) {
        return "the host has sealed it, so only the host's own classes implement it";
      }
      return isRepeated ? "it is listed twice" : null;
    }
    if (type.symbol.kind() != TypeKind.CLASS) {
      return "it is not an interface";
    }
    if (position > 0) {
      return "only the first in the list can be a class";
    }
    if (parent != null && !parent.equals(base)) {
      return "another part names '" + parent + "'";
    }
    if (base == BuiltinType.OBJECT) {
      return null;
    }
    ClassInfo symbol = ClassInfo.of(base);
    if (symbol == null
        || symbol.is(Modifier.SEALED)
        || symbol.is(Modifier.STATIC)
        || isSpecial(symbol.wellKnown())) {
      return "it cannot be extended";
    }
    boolean isRecord = symbol instanceof ProgramClass own && own.has(ProgramClass.Trait.RECORD);
    if (isRecord == type.isRecord()) {
      return null;
    }
    return isRecord ? "only a record can extend a record" : "a record can extend only a record";
  }

  private static boolean isSpecial(@Nullable WellKnownType type) {
    return type == WellKnownType.VALUE_TYPE
        || type == WellKnownType.ENUM
        || type == WellKnownType.ARRAY
        || type == WellKnownType.DELEGATE
        || type == WellKnownType.MULTICAST_DELEGATE;
  }

  private void checkAccessibility(TypeSource type) {
    ProgramClass symbol = type.symbol;
    List<? extends Type> bases =
        symbol.isInterface() ? symbol.interfaces() : List.of(symbol.parent());
    for (Type base : bases) {
      if (base != BuiltinType.OBJECT) {
        Accessibility.checkMention(
            base, symbol.modifiers(), symbol.outer(), type.name(), program.diagnostics);
      }
    }
  }
}
