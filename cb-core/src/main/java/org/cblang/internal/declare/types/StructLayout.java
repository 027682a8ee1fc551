package org.cblang.internal.declare.types;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cblang.internal.declare.sources.ProgramSource;
import org.cblang.internal.model.FieldInfo;
import org.cblang.internal.model.ProgramClass;
import org.cblang.internal.model.TypeFacts;
import org.cblang.internal.model.TypeKind;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.Type;
import org.cblang.symbol.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Refuses a struct that would hold itself, and so have no finite size (standard, 16.4.2). */
public final class StructLayout {
  /** What a struct's fields hold directly: how deep, and which of its type parameters. */
  private static final class Layout {
    final Set<Type> heldParameters = new HashSet<>();
    int depth;
    boolean isComplete;
  }

  private final ProgramSource program;
  private final Map<ProgramClass, Layout> layouts = new HashMap<>();
  private int waiting;

  public StructLayout(ProgramSource program) {
    this.program = program;
  }

  public void check(ProgramClass struct) {
    layoutOf(struct);
  }

  private Layout layoutOf(ProgramClass struct) {
    Layout layout = layouts.get(struct);
    if (layout != null) {
      return layout;
    }
    layout = new Layout();
    if (waiting > program.limits.maxNesting()) {
      layout.depth = waiting;
      return layout;
    }
    layouts.put(struct, layout);
    waiting++;
    for (FieldInfo field : struct.fields()) {
      String excess = field.isStatic() ? null : hold(field.type(), layout);
      if (excess != null) {
        program.report(
            DeclarationProblem.STRUCT_CYCLE,
            Objects.requireNonNull(field.place()),
            field.name(),
            struct.selfType(),
            excess);
      }
    }
    waiting--;
    layout.isComplete = true;
    return layout;
  }

  /** Adds a type to a layout, or returns what the holder would then hold and cannot. */
  private @Nullable String hold(Type type, Layout holder) {
    if (type instanceof TypeVariable) {
      holder.heldParameters.add(type);
    }
    if (!(type instanceof ClassType named) || !TypeFacts.is(type, TypeKind.STRUCT)) {
      return null;
    }
    ProgramClass struct = ProgramClass.of(type);
    Layout inner = struct == null ? null : layoutOf(struct);
    if (inner != null) {
      int limit = program.limits.maxNesting();
      if (inner.depth >= limit) {
        return "more than " + limit + " levels of structs";
      }
      if (!inner.isComplete) {
        return "itself";
      }
      holder.depth = Math.max(holder.depth, inner.depth + 1);
    }
    for (int i = 0; i < named.arguments().size(); i++) {
      boolean isHeld =
          inner == null || inner.heldParameters.contains(named.symbol().typeParameters().get(i));
      String excess = isHeld ? hold(named.arguments().get(i), holder) : null;
      if (excess != null) {
        return excess;
      }
    }
    return null;
  }
}
