package org.cblang.internal.problem;

/** What can be wrong with the form of an expression. */
public enum ExpressionProblem implements Problem {
  ASSIGNS_FOR_COMPARISON(
      4211, "'=' assigns, and '{0}' cannot be assigned", "Two values are compared with '=='."),
  NEEDS_TARGET_TYPE(
      4201,
      "'{0}' has no type of its own, and nothing here gives it one",
      "Some expressions take their type from the variable, parameter or cast that they are converted to."),
  MISPLACED(
      4202,
      "{0} cannot stand here",
      "Some forms belong to one place: 'throw' to a branch, a declaration to 'out' or a deconstruction, a name or 'ref' to an argument."),
  CANNOT_DECONSTRUCT(
      4203,
      "a value of type '{0}' cannot be taken apart into {1} values",
      "Deconstruction needs a tuple of that length, or a method 'Deconstruct' with that many 'out' parameters."),
  INDEX_COUNT(
      4204, "this array takes {0}", "An array is indexed with one number for each dimension."),
  REPEATED_NAME(
      4205,
      "'{0}' is given twice",
      "The elements of a tuple, the members of an anonymous type and those of an initializer have distinct names."),
  REQUIRED_MEMBER(
      4206,
      "'{0}' is required, so the braces after 'new' must set it",
      "A 'required' member gets its value wherever an object is made."),
  NOT_COPYABLE(
      4207,
      "'with' cannot copy a value of type '{0}'",
      "'with' takes a record, a struct or an anonymous type."),
  NEEDS_NAME(
      4208,
      "this {0} needs a name",
      "'nameof' takes a name or a member access, and a member of an anonymous type takes its name from one unless it is given another."),
  TYPE_TOO_LARGE(
      4209,
      "the type of this expression has grown too large",
      "Inferred types can double at each step. Name an intermediate type, or nest less."),
  INVALID_ELEMENT_NAME(
      4210,
      "'{0}' cannot be the name of this element",
      "'Item1' and its kin name only their own positions, and a tuple's own members keep their names.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of a number and two strings.
  private final Entry entry;

  ExpressionProblem(int number, String template, String explanation) {
    entry = new Entry(number, template, explanation);
  }

  @Override
  public Entry entry() {
    return entry;
  }
}
