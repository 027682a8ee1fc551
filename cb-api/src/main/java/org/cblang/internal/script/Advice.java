package org.cblang.internal.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.script.ScriptException;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.Severity;

/** Judges a failed compilation by what only an engine knows: its bindings and its attributes. */
final class Advice {
  private static final String UNKNOWN_NAME = "CB3001";

  /** What is said of a name that is missing, or that means something else until it is bound. */
  private static final Set<String> OF_NAMES = Set.of(UNKNOWN_NAME, "CB3005", "CB3012");

  private static final Set<String> OF_MEMBERS = Set.of("CB3004", "CB3006");

  private Advice() {}

  /** Tells whether the errors may all go once more names are bound. */
  static boolean mayWaitForBindings(Script script, Script.Attempt attempt, Bound bound) {
    boolean lacksName =
        bound.values.containsValue(null) || indexOf(OF_NAMES, attempt.diagnostics()) >= 0;
    return lacksName && script.compiler.parses(script.source);
  }

  /** Makes the exception, with hints that name the attribute that would mend it. */
  static ScriptException failure(Script script, Script.Attempt attempt, boolean isEarly) {
    List<Diagnostic> diagnostics = new ArrayList<>(attempt.diagnostics());
    int name = indexOf(Set.of(UNKNOWN_NAME), diagnostics);
    if (isEarly && name >= 0 && script.compiler.parses(script.source)) {
      Diagnostic unknown = diagnostics.get(name);
      String advice =
          "if it is bound only for eval, set the attribute " + Attributes.LATE_BINDING + " to true";
      diagnostics.set(
          name, unknown.withHint(unknown.hint().map(hint -> hint + "; or, ").orElse("") + advice));
    }
    return CbScriptException.ofCompiling(
        diagnostics, Objects.requireNonNull(attempt.firstError()).span());
  }

  static boolean lacksMember(Script.Attempt attempt) {
    return indexOf(OF_MEMBERS, attempt.diagnostics()) >= 0;
  }

  /** Offers the model, where a script would compile with it. */
  static List<Diagnostic> offeringModel(List<Diagnostic> given) {
    List<Diagnostic> diagnostics = new ArrayList<>(given);
    String advice =
        "to read what the bindings lead to, set the attribute "
            + Attributes.EXPOSE
            + " to "
            + Attributes.MODEL;
    diagnostics.replaceAll(
        each -> each.severity() == Severity.ERROR ? each.withHint(advice) : each);
    return diagnostics;
  }

  private static int indexOf(Set<String> codes, List<Diagnostic> diagnostics) {
    for (int i = 0; i < diagnostics.size(); i++) {
      if (codes.contains(diagnostics.get(i).code())) {
        return i;
      }
    }
    return -1;
  }
}
