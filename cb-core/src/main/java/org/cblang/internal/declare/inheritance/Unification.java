package org.cblang.internal.declare.inheritance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.source.Span;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/** Refuses interfaces that some type arguments would make one and the same (standard, 18.6.3). */
final class Unification {
  private final ProgramSource program;
  private final Span span;
  private final Map<Type, Type> bindings = new HashMap<>();

  private Unification(ProgramSource program, Span span) {
    this.program = program;
    this.span = span;
  }

  static void checkDistinct(ProgramSource program, TypeSource type, Set<Type> interfaces) {
    Span span = type.name().span();
    List<Type> all = new ArrayList<>(interfaces);
    for (int i = 0; i < all.size(); i++) {
      for (Type earlier : all.subList(0, i)) {
        if (new Unification(program, span).unify(earlier, all.get(i))) {
          program.report(
              DeclarationProblem.INVALID_BASE,
              span,
              type.symbol.selfType(),
              all.get(i),
              "some type arguments make it the same as '" + earlier + "'");
          return;
        }
      }
    }
  }

  private boolean unify(Type first, Type second) {
    Type one = resolve(first);
    Type other = resolve(second);
    if (one instanceof TypeVariable || other instanceof TypeVariable) {
      return one instanceof TypeVariable ? bind(one, other) : bind(other, one);
    }
    if (one instanceof ArrayType left && other instanceof ArrayType right) {
      return unify(left.element(), right.element());
    }
    if (one instanceof ClassType left && other instanceof ClassType right) {
      boolean same = left.symbol().equals(right.symbol());
      int count = Math.min(left.arguments().size(), right.arguments().size());
      for (int i = 0; same && i < count; i++) {
        same = unify(left.arguments().get(i), right.arguments().get(i));
      }
      return same;
    }
    return one.equals(other);
  }

  private boolean bind(Type variable, Type value) {
    if (variable.equals(value)) {
      return true;
    }
    if (occurs(variable, value)) {
      return false;
    }
    bindings.put(variable, value);
    return true;
  }

  private boolean occurs(Type variable, Type in) {
    Type type = resolve(in);
    if (type instanceof ClassType named) {
      for (Type argument : named.arguments()) {
        if (occurs(variable, argument)) {
          return true;
        }
      }
    }
    return type instanceof ArrayType array
        ? occurs(variable, array.element())
        : type.equals(variable);
  }

  private Type resolve(Type type) {
    program.charge(1, span);
    Type bound = type instanceof TypeVariable ? bindings.get(type) : null;
    return bound == null ? type : resolve(bound);
  }
}
