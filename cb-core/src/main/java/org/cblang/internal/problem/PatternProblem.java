package org.cblang.internal.problem;

/** What can be wrong with a pattern. */
public enum PatternProblem implements Problem {
  IMPOSSIBLE_TYPE(
      4401,
      "a value of type '{0}' is never of type '{1}'",
      "A pattern's type must be one that the value could have when it runs."),
  NULLABLE_TYPE(
      4402,
      "a pattern cannot test for '{0}'; write '{1}'",
      "A type pattern never matches null, so the type is written without '?'."),
  NOT_ORDERED(
      4403,
      "a relational pattern cannot compare with {0}",
      "The patterns '<', '<=', '>' and '>=' take a number, a char or an enum's value."),
  UNCERTAIN_VARIABLE(
      4404,
      "'{0}' cannot be declared inside 'or' or 'not'",
      "The pattern could match without giving the variable a value."),
  NOT_A_LIST(
      4405,
      "a list pattern cannot match a value of type '{0}'",
      "It needs a 'Length' or 'Count', and an indexer that takes an int or an Index."),
  MISPLACED_SLICE(
      4406,
      "'..' can stand only directly in a list pattern, and only once",
      "It takes all the elements that the patterns before and after it leave."),
  WRONG_POSITION_NAME(
      4407,
      "part {0} of '{1}' is not named '{2}'",
      "A name in a positional pattern repeats that of the tuple's element or of Deconstruct's parameter."),
  ARMS_DIFFER(
      4409,
      "the arms of this switch have no type in common",
      "Cast one arm to the type that is meant, or give the result to a variable of that type.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of a number and two strings.
  private final Entry entry;

  PatternProblem(int number, String template, String explanation) {
    entry = new Entry(number, template, explanation);
  }

  @Override
  public Entry entry() {
    return entry;
  }
}
