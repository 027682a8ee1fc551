package org.cblang.internal.problem;

/** What can be wrong with arguments, lambdas and method groups. */
public enum CallProblem implements Problem {
  WRONG_RECEIVER(
      4114,
      "'{0}' cannot be used like this on a value of type '{1}'",
      "No extension method of that name takes both this value and these arguments."),
  LAMBDA_RESULT(
      4115,
      "this lambda must give a value of type '{1}', but gives '{0}'",
      "Its result must convert implicitly to that of the delegate that is wanted."),
  LAMBDA_GIVES_NO_NUMBER(
      4116,
      "'{0}' needs a number from this lambda, but it gives '{1}'",
      "Only numbers can be added up or averaged."),
  NOT_REFERABLE(
      4101,
      "'{0}' cannot be passed by reference: {1}",
      "'ref' and 'out' need a variable, a field or an array's element that can be assigned."),
  ARGUMENT_MODE(
      4102,
      "this argument of '{0}' must be passed {1}",
      "An argument has 'ref' or 'out' exactly when its parameter does."),
  UNKNOWN_PARAMETER(
      4103,
      "'{0}' has no parameter named '{1}'",
      "A named argument has the name of one of the method's parameters."),
  MISPLACED_ARGUMENT(
      4104,
      "this argument of '{0}' is given twice, or follows a named one that is out of place",
      "Each parameter gets one argument. Once a name changes the order, the later arguments need names too."),
  MISSING_ARGUMENT(
      4105,
      "'{0}' needs an argument for '{1}'",
      "Only a parameter with a default value can be left out."),
  TYPE_ARGUMENT_COUNT(
      4106,
      "'{0}' does not take {1}",
      "A generic method takes one type argument for each type parameter, and other members take none."),
  NOT_INFERRED(
      4107,
      "the type arguments of '{0}' cannot be inferred from ({1})",
      "Write them after the name, or give the arguments types that agree."),
  BROKEN_CONSTRAINT(
      4108,
      "'{0}' cannot be the '{1}' of '{2}', which must be {3}",
      "A type argument must satisfy the method's 'where' clause."),
  LAMBDA_MISMATCH(
      4109,
      "this lambda does not fit '{0}': {1}",
      "A lambda has the parameters of the delegate type that it is converted to, and returns what that returns."),
  NO_MATCHING_METHOD(
      4110,
      "no overload of '{0}' fits '{1}'",
      "A method becomes a delegate if it takes the delegate's parameters and gives its result, with at most reference conversions."),
  CANNOT_CAPTURE(
      4111,
      "'{0}' cannot be used here: {1}",
      "A lambda or local function keeps the variables that it uses, so they cannot be references or a struct's 'this'. A static one keeps none."),
  EVENT_USE(
      4112,
      "event '{0}' can only stand before '+=' or '-=' here",
      "Only the class that declares an event can raise, read or assign it."),
  NO_QUERY_METHOD(
      4113,
      "a query cannot go through a value of type '{0}', which has no method '{1}'",
      "A query's source is a sequence, or has the methods that the clauses stand for."),
  UNSUPPORTED_PATTERN(
      4120,
      "regular expressions with {0} are not supported",
      "Balancing groups, conditionals and RightToLeft are left out. Count brackets in a loop, and write a conditional as two branches with look-arounds.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of a number and two strings.
  private final Entry entry;

  CallProblem(int number, String template, String explanation) {
    entry = new Entry(number, template, explanation);
  }

  @Override
  public Entry entry() {
    return entry;
  }
}
