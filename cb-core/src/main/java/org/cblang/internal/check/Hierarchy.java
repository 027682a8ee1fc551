package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.ast.TypeName;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The second step: resolves each class's parent and interfaces, and breaks cycles. */
final class Hierarchy {
  private final Program program;
  private final Set<SourceClass> resolving = new HashSet<>();
  private final Map<SourceClass, Integer> depths = new LinkedHashMap<>();

  Hierarchy(Program program) {
    this.program = program;
  }

  /** Returns all classes, each after its supertypes. */
  List<SourceClass> resolve() {
    for (SourceClass type : program.classes.values()) {
      resolve(type);
    }
    return new ArrayList<>(depths.keySet());
  }

  private void resolve(SourceClass type) {
    if (depths.containsKey(type)) {
      return;
    }
    resolving.add(type);
    ClassType parent = null;
    List<ClassType> interfaces = new ArrayList<>();
    int depth = 0;
    List<TypeName> bases = type.declaration.bases();
    for (int i = 0; i < bases.size(); i++) {
      Span span = bases.get(i).span();
      Type base = program.types.resolve(bases.get(i), type.outer, type.imports);
      String objection = objection(type, base, i, interfaces);
      if (objection != null) {
        program.error(DeclarationProblem.INVALID_BASE, span, type.type, base, objection);
      }
      if (objection != null
          || !(base instanceof ClassType named)
          || !resolveBase(type, named, span)) {
        type.damaged |= base != BuiltinType.OBJECT;
        continue;
      }
      SourceClass source = program.sourceOf(named);
      if (source != null) {
        depth = Math.max(depth, depths.getOrDefault(source, 0) + 1);
        type.damaged |= source.damaged;
      }
      if (named.symbol().isInterface()) {
        interfaces.add(named);
      } else {
        parent = named;
      }
      if (named.symbol().isInterface() == type.symbol.isInterface()) {
        Access.checkMention(
            program, named, type.symbol.modifiers(), type.outer, type.declaration.name());
      }
    }
    type.symbol.setSupertypes(parent, interfaces);
    resolving.remove(type);
    depths.put(type, depth);
  }

  private boolean resolveBase(SourceClass type, ClassType base, Span span) {
    SourceClass source = program.sourceOf(base);
    if (source == null) {
      return true;
    }
    for (SourceClass around = source; around != null; around = around.outer) {
      if (around == type || (around == source && resolving.contains(source))) {
        program.error(DeclarationProblem.INHERITANCE_CYCLE, span, type.type);
        return false;
      }
    }
    int limit = program.limits.maxNesting();
    if (resolving.size() <= limit) {
      resolve(source);
    }
    if (depths.getOrDefault(source, limit) >= limit) {
      program.error(DeclarationProblem.HIERARCHY_TOO_DEEP, span, type.type, limit);
      return false;
    }
    return true;
  }

  private static @Nullable String objection(
      SourceClass type, Type base, int position, List<ClassType> earlier) {
    if (base == BuiltinType.ERROR) {
      return null;
    }
    if (type.is(Modifier.STATIC) && base != BuiltinType.OBJECT) {
      return "a static class has no parent or interfaces";
    }
    if (base instanceof ClassType named && named.symbol().isInterface()) {
      return earlier.contains(named) ? "it is listed twice" : null;
    }
    if (type.symbol.isInterface()) {
      return "it is not an interface";
    }
    if (position > 0) {
      return "only the first in the list can be a class";
    }
    boolean open =
        base instanceof ClassType named
            ? !named.symbol().modifiers().contains(Modifier.SEALED)
                && !named.symbol().modifiers().contains(Modifier.STATIC)
            : base == BuiltinType.OBJECT;
    return open ? null : "it cannot be extended";
  }
}
