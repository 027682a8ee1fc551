package org.cblang.ast;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins the components that a node keeps apart because its first release had only one. */
final class Lists {
  private Lists() {}

  /** Returns the first element, if there is one, and the later ones. */
  static List<Expression> join(@Nullable Expression first, List<Expression> later) {
    if (first == null) {
      return List.of();
    }
    List<Expression> all = new ArrayList<>(later.size() + 1);
    all.add(first);
    all.addAll(later);
    return List.copyOf(all);
  }
}
