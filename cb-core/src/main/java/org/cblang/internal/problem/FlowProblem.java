package org.cblang.internal.problem;

import org.cblang.diagnostic.Severity;

/** What can be wrong with statements and the paths through them. */
public enum FlowProblem implements Problem {
  UNASSIGNED(
      5001,
      "'{0}' may be read here before it is assigned",
      "Every path to a use of a local must assign it first."),
  MISSING_RETURN(
      5002,
      "'{0}' can reach its end without returning a value",
      "Every path through a method with a result ends in 'return' or 'throw'."),
  RETURN_NEEDS_VALUE(
      5003, "'{0}' must return a value of type '{1}'", "A bare 'return' is for void methods."),
  RETURN_HAS_VALUE(
      5004,
      "'{0}' is void, so it cannot return a value",
      "Drop the value, or give the method a result type."),
  RETURN_OUTSIDE_FUNCTION(
      5005, "'return' is only allowed inside a function", "Top-level statements run to their end."),
  JUMP_OUTSIDE_LOOP(
      5006,
      "'{0}' is not inside a loop",
      "'break' leaves a loop or a switch, and 'continue' goes on with a loop."),
  JUMP_OUT_OF_FINALLY(
      5007,
      "'{0}' cannot leave a 'finally' block",
      "A 'finally' block always runs to its end, unless it throws."),
  FALL_THROUGH(
      5008,
      "this switch section can reach its end",
      "End each section with 'break', 'continue', 'return' or 'throw'."),
  DUPLICATE_CASE(
      5009, "this switch already has that label", "Each value, and 'default', appears once."),
  UNREACHABLE_CATCH(
      5010,
      "an earlier 'catch' already takes every '{0}'",
      "List handlers from the most specific to the most general."),
  RETHROW_OUTSIDE_CATCH(
      5011,
      "'throw' without a value is only allowed inside 'catch'",
      "It throws again what the handler caught."),
  NOT_A_STATEMENT(
      5012,
      "this expression does nothing, so it cannot stand as a statement",
      "A statement assigns or calls. The value of any other expression would be lost."),
  OUT_PARAMETER_UNASSIGNED(
      5013,
      "the out parameter '{0}' may not be assigned when the method returns",
      "Every path that returns must first assign each 'out' parameter."),
  LAMBDA_MISSING_RETURN(
      5014,
      "this lambda can reach its end without returning a value",
      "Every path through a lambda with a result ends in 'return' or 'throw'."),
  UNREACHABLE_CODE(
      5015,
      "this code can never run",
      "A warning. No path leads here, as after a 'return' or in an 'if (false)'."),
  SUBSUMED_CASE(
      5016,
      "this can never be chosen: what it matches is matched further up",
      "Cases are tried in order, so list them from the most specific to the most general."),
  PATTERN_NEVER_MATCHES(
      5017,
      "no value of type '{0}' matches this pattern",
      "Its parts contradict each other, as in '> 5 and < 3'."),
  INCOMPLETE_SWITCH(
      5018,
      "this switch does not handle every value{0}",
      "A warning. A value that no arm matches throws SwitchExpressionException. End with an arm '_ => ...'."),
  UNKNOWN_CASE(
      5019,
      "this switch has no label '{0}:'",
      "'goto case' goes to a label that is just that constant, in the nearest switch."),
  JUMP_PAST_USING(
      5020,
      "this 'goto' would skip or repeat a 'using' declaration",
      "Give the 'using' a block of its own.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of a number and two strings.
  private final Entry entry;

  FlowProblem(int number, String template, String explanation) {
    entry = new Entry(number, template, explanation);
  }

  @Override
  public Entry entry() {
    return entry;
  }

  @Override
  public Severity severity() {
    return this == UNREACHABLE_CODE || this == INCOMPLETE_SWITCH
        ? Severity.WARNING
        : Severity.ERROR;
  }
}
