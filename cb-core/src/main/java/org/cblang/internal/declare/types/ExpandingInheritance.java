package org.cblang.internal.declare.types;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.declare.sources.TypeSource;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.Substitution;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.symbol.ArrayType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;

/**
 * Refuses supertypes that grow without end, as in {@code class A<T> : I<A<List<T>>>}. No test of a
 * conversion need finish on those, and .NET does not load them (ECMA-335, II.9.2).
 */
public final class ExpandingInheritance {
  /** A type parameter of a class, with the type parameters that its supertypes pass it to. */
  private static final class Slot {
    final Set<Slot> successors = new LinkedHashSet<>();

    /** Those that get it wrapped in another type. */
    final Set<Slot> expanding = new LinkedHashSet<>();
  }

  private final ProgramSource program;
  private final Map<List<Object>, Slot> slots = new HashMap<>();

  private ExpandingInheritance(ProgramSource program) {
    this.program = program;
  }

  public static void check(ProgramSource program, List<TypeSource> genericTypes) {
    ExpandingInheritance graph = new ExpandingInheritance(program);
    for (TypeSource type : genericTypes) {
      graph.addEdges(type.symbol, type.symbol.parent());
      for (ClassType implemented : type.symbol.interfaces()) {
        graph.addEdges(type.symbol, implemented);
      }
    }
    for (TypeSource type : genericTypes) {
      if (graph.expands(type.symbol)) {
        program.report(
            DeclarationProblem.EXPANDING_INHERITANCE, type.symbol.place(), type.symbol.selfType());
        type.symbol.setSupertypes(null, List.of());
        type.markDamaged();
      }
    }
  }

  private void addEdges(ProgramClass from, Type mentioned) {
    if (mentioned instanceof ArrayType array) {
      addEdges(from, array.element());
    } else if (mentioned instanceof ClassType named) {
      for (int i = 0; i < named.arguments().size(); i++) {
        Type argument = named.arguments().get(i);
        addEdges(from, argument);
        program.charge(16L * from.typeParameters().size(), from.place());
        for (int j = 0; j < from.typeParameters().size(); j++) {
          if (Substitution.mentions(argument, List.of(from.typeParameters().get(j)))) {
            Slot target = slot(named.symbol(), i);
            slot(from, j).successors.add(target);
            if (!(argument instanceof TypeVariable)) {
              slot(from, j).expanding.add(target);
            }
          }
        }
      }
    }
  }

  private boolean expands(ProgramClass type) {
    program.charge(type.typeParameters().size(), type.place());
    for (int i = 0; i < type.typeParameters().size(); i++) {
      Slot start = slots.get(List.<Object>of(type, i));
      if (start == null) {
        continue;
      }
      Set<Slot> reached = new HashSet<>(start.expanding);
      Deque<Slot> pending = new ArrayDeque<>(start.expanding);
      while (!pending.isEmpty()) {
        for (Slot next : pending.remove().successors) {
          program.charge(1, type.place());
          if (reached.add(next)) {
            pending.add(next);
          }
        }
      }
      if (reached.contains(start)) {
        return true;
      }
    }
    return false;
  }

  private Slot slot(ClassSymbol type, int index) {
    List<Object> key = List.of(type, index);
    slots.putIfAbsent(key, new Slot());
    return Objects.requireNonNull(slots.get(key));
  }
}
