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

  final Set<String> namespaces = new LinkedHashSet<>();
  final Map<String, Target> aliases = new HashMap<>();
  final List<Target> staticTypes = new ArrayList<>();

  void addAll(Imports others) {
    namespaces.addAll(others.namespaces);
    aliases.putAll(others.aliases);
    staticTypes.addAll(others.staticTypes);
  }

  int size() {
    return namespaces.size() + aliases.size() + staticTypes.size();
  }
}
