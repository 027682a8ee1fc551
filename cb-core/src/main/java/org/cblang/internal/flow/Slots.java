package org.cblang.internal.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.TypeFacts;
import org.cblang.symbol.ClassType;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the variables in scope that may be unassigned. A number is given out again once its scope
 * has ended, so states stay short in a long method.
 */
final class Slots {
  private final Map<Variable, Layout.Part> parts = new HashMap<>(4);
  private final List<Variable> variables = new ArrayList<>();
  private int count;

  /** Returns the number of slots in use. */
  int count() {
    return count;
  }

  Layout.Part add(Variable variable, Layout layout) {
    Layout.Part part = new Layout.Part(count, layout);
    parts.put(variable, part);
    variables.add(variable);
    count = part.end();
    return part;
  }

  /** Returns what {@link #release} takes. */
  int mark() {
    return variables.size();
  }

  /** Forgets the variables that were added since a mark. */
  void release(int mark) {
    while (variables.size() > mark) {
      count = Objects.requireNonNull(parts.remove(variables.remove(variables.size() - 1))).first();
    }
  }

  Layout.@Nullable Part of(Variable variable) {
    return variables.isEmpty() ? null : parts.get(variable);
  }

  /** Returns the slots of a variable or of a part of one; null if it is always assigned. */
  Layout.@Nullable Part of(@Nullable BoundExpression place) {
    if (place instanceof BoundVariable read) {
      return of(read.variable());
    }
    if (place instanceof BoundField field
        && field.owner() instanceof ClassType
        && TypeFacts.isValueType(field.owner())) {
      Layout.Part whole = of(field.receiver());
      return whole == null ? null : whole.field(field.field().name());
    }
    return null;
  }

  Variable ownerOf(int slot) {
    int low = 0;
    int high = variables.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Objects.requireNonNull(parts.get(variables.get(middle))).end() > slot) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return variables.get(low);
  }
}
