package org.cblang.internal.report;

import java.util.Map;
import org.cblang.internal.problem.CallProblem;
import org.cblang.internal.problem.DeclarationProblem;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.problem.NameProblem;
import org.cblang.internal.problem.Problem;
import org.cblang.internal.problem.TypeProblem;
import org.jspecify.annotations.Nullable;

/**
 * The hint that a problem gets where its cause suggests no better one. It is in C# 12, and takes
 * the message's arguments.
 */
final class Remedies {
  private static final Map<Problem, String> HINTS =
      Map.ofEntries(
          Map.entry(DeclarationProblem.INITIALIZER_REQUIRED, "give it its value here: '{0} = ...'"),
          Map.entry(
              NameProblem.DUPLICATE_LOCAL,
              "choose another name; or leave out the type, to assign to the one that there is"),
          Map.entry(NameProblem.USED_BEFORE_DECLARATION, "move the declaration above this use"),
          Map.entry(NameProblem.INACCESSIBLE, "mark it 'public' where it is declared"),
          Map.entry(
              NameProblem.NEEDS_INSTANCE,
              "use it on an object, which 'new' makes; or mark it 'static', if it is your own and needs none"),
          Map.entry(
              FlowProblem.UNREACHABLE_CATCH,
              "the first match wins, so put the narrower type first"),
          Map.entry(
              FlowProblem.RETURN_HAS_VALUE,
              "write the result's type in the place of 'void', or leave the value out"),
          Map.entry(NameProblem.NEEDS_CLASS, "write '{0}' with no object before it"),
          Map.entry(
              TypeProblem.NO_COMMON_TYPE, "both values must be of one type; convert one of them"),
          Map.entry(
              TypeProblem.NOT_AN_EXCEPTION, "an exception is made with 'new Exception(message)'"),
          Map.entry(
              TypeProblem.CANNOT_INFER,
              "write the type out, as in 'string name = null' or 'int[] items = { 1, 2 }'"),
          Map.entry(
              TypeProblem.NO_VALUE,
              "it is a call that returns nothing; make it a statement of its own"),
          Map.entry(CallProblem.NOT_REFERABLE, "copy it to a variable, and pass that"),
          Map.entry(FlowProblem.UNASSIGNED, "give it a first value where it is declared"),
          Map.entry(
              FlowProblem.SUBSUMED_CASE, "the first match wins, so put the narrower case first"),
          Map.entry(
              FlowProblem.PATTERN_NEVER_MATCHES,
              "'and' needs both parts to match, and 'or' either"),
          Map.entry(FlowProblem.LAMBDA_MISSING_RETURN, "add a 'return' for the other cases"));

  private Remedies() {}

  static @Nullable String of(Problem problem) {
    return HINTS.get(problem);
  }
}
