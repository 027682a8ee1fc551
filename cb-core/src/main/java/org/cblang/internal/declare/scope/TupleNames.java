package org.cblang.internal.declare.scope;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cblang.ast.Identifier;
import org.cblang.ast.TupleElement;
import org.cblang.ast.TupleTypeName;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.report.Diagnostics;

/** Checks the names of a tuple type's elements (standard, 8.3.11). */
final class TupleNames {
  private static final Set<String> RESERVED =
      Set.of("CompareTo", "Deconstruct", "Equals", "GetHashCode", "Rest", "ToString");

  private TupleNames() {}

  /** Returns each element's name, or "". */
  static List<String> of(TupleTypeName tuple, Diagnostics diagnostics) {
    List<String> names = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (TupleElement element : tuple.elements()) {
      Identifier name = element.name();
      names.add(name == null ? "" : name.text());
      if (name == null) {
        continue;
      }
      if (!seen.add(name.text())) {
        diagnostics.report(
            DeclarationProblem.INVALID_TUPLE_NAME, name.span(), name.text(), "another has it");
      } else if (RESERVED.contains(name.text())
          || (isPositional(name.text()) && !name.text().equals("Item" + names.size()))) {
        diagnostics.report(
            DeclarationProblem.INVALID_TUPLE_NAME,
            name.span(),
            name.text(),
            "tuples keep that name for another member");
      }
    }
    return names;
  }

  private static boolean isPositional(String name) {
    boolean digits = name.startsWith("Item") && name.length() > 4 && name.charAt(4) != '0';
    for (int i = 4; digits && i < name.length(); i++) {
      digits = Character.isDigit(name.charAt(i));
    }
    return digits;
  }
}
