package org.cblang.internal.declare.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the {@code using} directives of one source or namespace body bring into scope. */
final class Imports {
  /** A name in a directive. It is resolved on first use, since it may need a class's parents. */
  interface Target {
    NamespaceOrType get();
  }

  private static final int USUAL_COUNT = 40;

  final Set<String> namespaces = new LinkedHashSet<>();
  final Map<String, Target> aliases = new HashMap<>();
  final List<Target> staticTypes = new ArrayList<>();

  void addAll(Imports others) {
    namespaces.addAll(others.namespaces);
    aliases.putAll(others.aliases);
    staticTypes.addAll(others.staticTypes);
  }

  /** Returns the units of work in one search. The usual number of imports costs just one. */
  int searchCost() {
    return 1 + 16 * Math.max(0, namespaces.size() + staticTypes.size() - USUAL_COUNT);
  }

  int size() {
    return namespaces.size() + aliases.size() + staticTypes.size();
  }
}
