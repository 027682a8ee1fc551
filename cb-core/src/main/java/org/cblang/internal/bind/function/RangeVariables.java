package org.cblang.internal.bind.function;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cblang.ast.Identifier;
import org.cblang.internal.bind.Binder;
import org.cblang.internal.bound.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The range variables of a query at one clause, and how its lambdas reach them (standard,
 * 12.20.3.8).
 *
 * @param paths for each variable, the properties that lead to it from the first parameter
 * @param second the variable that a second parameter is, if there is one
 */
record RangeVariables(Map<Identifier, List<String>> paths, @Nullable Identifier second) {
  static final RangeVariables NONE = new RangeVariables(Map.of(), null);

  static RangeVariables of(Identifier only) {
    return new RangeVariables(Map.of(only, List.of()), null);
  }

  RangeVariables and(Identifier other) {
    return new RangeVariables(paths, other);
  }

  /**
   * Returns the variables after those so far have become the property {@code holder} of an object,
   * beside {@code added}.
   */
  RangeVariables packed(String holder, Identifier added) {
    IdentityHashMap<Identifier, List<String>> longer = new IdentityHashMap<>();
    for (Map.Entry<Identifier, List<String>> variable : paths.entrySet()) {
      List<String> path = new ArrayList<>(variable.getValue());
      path.add(0, holder);
      longer.put(variable.getKey(), path);
    }
    longer.put(added, List.of(added.text()));
    return new RangeVariables(longer, null);
  }

  boolean has(String name) {
    for (Identifier variable : paths.keySet()) {
      if (variable.text().equals(name)) {
        return true;
      }
    }
    return false;
  }

  void declare(Binder lambda, List<Variable> parameters) {
    // The query has reported any clash.
    Binder quiet = paths.isEmpty() ? lambda : lambda.with(lambda.diagnostics.trial());
    for (Map.Entry<Identifier, List<String>> variable : paths.entrySet()) {
      quiet.declare(variable.getKey()).defineRangeVariable(parameters.get(0), variable.getValue());
    }
    if (second != null) {
      quiet.declare(second).defineRangeVariable(parameters.get(1), List.of());
    }
  }
}
