package org.cblang.internal.declare.scope;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.ast.TupleElement;
import org.cblang.ast.TupleTypeName;
import org.cblang.internal.model.Tuples;
import org.cblang.internal.problem.ExpressionProblem;
import org.cblang.internal.report.Diagnostics;

/** Checks the names of a tuple type's elements (standard, 8.3.11). */
final class TupleNames {
  private TupleNames() {}

  /** Returns each element's name, or "". */
  static List<String> of(TupleTypeName tuple, Diagnostics diagnostics) {
    List<String> names = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (TupleElement element : tuple.elements()) {
      Identifier name = element.name();
      if (name != null && !Tuples.canName(name.text(), names.size())) {
        diagnostics.report(ExpressionProblem.INVALID_ELEMENT_NAME, name.span(), name.text());
      } else if (name != null && !seen.add(name.text())) {
        diagnostics.report(ExpressionProblem.REPEATED_NAME, name.span(), name.text());
      }
      names.add(name == null ? "" : name.text());
    }
    return names;
  }
}
