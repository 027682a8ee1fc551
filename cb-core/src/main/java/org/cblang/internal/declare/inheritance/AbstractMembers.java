package org.cblang.internal.declare.inheritance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.ClassInfo;
import org.cblang.internal.model.MemberInfo;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.PropertyInfo;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.source.Span;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;

/** Checks that a class overrides its ancestors' abstract members. */
public final class AbstractMembers {
  private AbstractMembers() {}

  public static void check(ProgramSource program, TypeSource type) {
    Span span = type.name().span();
    Set<MethodInfo> overridden = new HashSet<>();
    for (Type level : program.resolver.lookup.levels(type.symbol.selfType())) {
      ClassInfo symbol = ClassInfo.of(level);
      if (symbol == null) {
        return;
      }
      List<MethodInfo> methods = methodsOf(program, symbol, level);
      program.charge(methods.size(), span);
      for (MethodInfo method : methods) {
        if (!symbol.equals(type.symbol) && method.is(Modifier.ABSTRACT) && overridden.add(method)) {
          program.report(DeclarationProblem.NOT_IMPLEMENTED, span, type.symbol.selfType(), method);
        }
        if (method.overridden() != null) {
          overridden.add(method.overridden());
        }
      }
    }
  }

  /** Returns the accessors first. */
  private static List<MethodInfo> methodsOf(ProgramSource program, ClassInfo symbol, Type level) {
    List<MethodInfo> accessors = new ArrayList<>();
    List<MethodInfo> methods = new ArrayList<>();
    if (symbol instanceof ProgramClass declared) {
      for (MethodInfo method : declared.methods()) {
        (method.kind() == MethodInfo.Kind.ACCESSOR ? accessors : methods).add(method);
      }
    } else if (symbol.is(Modifier.ABSTRACT)) {
      Set<String> names = new TreeSet<>(program.environment.memberNames(level));
      names.add(PropertyInfo.INDEXER);
      for (String name : names) {
        for (MemberInfo member : program.environment.members(level, name)) {
          if (!TypeFacts.is(member.owner(), TypeKind.INTERFACE)) {
            addMethods(member, accessors, methods);
          }
        }
      }
    }
    accessors.addAll(methods);
    return accessors;
  }

  private static void addMethods(
      MemberInfo member, List<MethodInfo> accessors, List<MethodInfo> methods) {
    if (member instanceof MethodInfo method) {
      methods.add(method);
    } else if (member instanceof PropertyInfo property) {
      accessors.add(property.someAccessor());
      if (property.getter() != null && property.setter() != null) {
        accessors.add(property.setter());
      }
    }
  }
}
