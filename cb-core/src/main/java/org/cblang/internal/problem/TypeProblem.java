package org.cblang.internal.problem;

/** What can be wrong with the types in an expression. */
public enum TypeProblem implements Problem {
  CANNOT_CONVERT(
      4001,
      "cannot convert '{0}' to '{1}'",
      "No implicit conversion leads from the one type to the other."),
  INITIALIZER_TYPE(
      4002,
      "cannot initialize a variable of type '{1}' with a value of type '{0}'",
      "The initializer must convert implicitly to the declared type."),
  ARITHMETIC_INITIALIZER_TYPE(
      4003,
      "cannot initialize a variable of type '{1}' with arithmetic, which gives '{0}'",
      "The initializer must convert implicitly to the declared type."),
  ASSIGNMENT_TYPE(
      4004,
      "cannot assign a value of type '{0}' to a variable of type '{1}'",
      "The value must convert implicitly to the variable's type."),
  ARGUMENT_TYPE(
      4005,
      "cannot pass a value of type '{0}' to a parameter of type '{1}' of '{2}'",
      "Each argument must convert implicitly to its parameter's type."),
  RESULT_TYPE(
      4006,
      "'{2}' returns '{1}', but this value has type '{0}'",
      "A returned value must convert implicitly to the result type."),
  BRANCH_CONDITION_TYPE(
      4007,
      "a condition must be true or false, but this has type '{0}'",
      "Numbers and references are not conditions; compare them with something."),
  LOOP_CONDITION_TYPE(
      4008,
      "a loop's condition must be true or false, but this has type '{0}'",
      "Numbers and references are not conditions; compare them with something."),
  ARITHMETIC_OPERANDS(
      4009,
      "operator '{0}' cannot be applied to {1}",
      "The arithmetic or bit operator is not defined on these types in this dialect."),
  LOGICAL_OPERANDS(
      4010,
      "operator '{0}' takes conditions, not {1}",
      "The logical operators take only what is true or false."),
  COMPARISON_OPERANDS(
      4011,
      "operator '{0}' cannot compare {1}",
      "Both sides must have one type, or one must convert to the other's."),
  NOT_COMPARABLE(
      4012,
      "operator '{0}' cannot compare values of type '{1}'",
      "Only numbers and chars have an order, and some dialects restrict equality too."),
  ARGUMENT_COUNT(4013, "'{0}' does not take {1}", "No overload has this many parameters."),
  NO_MATCHING_OVERLOAD(
      4014,
      "no overload of '{0}' takes ({1})",
      "Several have this many parameters, but the arguments convert to none."),
  AMBIGUOUS_CALL(
      4015,
      "the call is ambiguous between '{0}' and {1}",
      "Neither overload fits better than the other. Cast an argument."),
  INVALID_CAST(
      4016,
      "a value of type '{0}' can never be converted to '{1}'",
      "A cast goes between numbers, or up or down between related types."),
  NO_COMMON_TYPE(
      4017,
      "'{0}' and '{1}' have no common type",
      "Of the alternatives, one must have a type that the others convert to."),
  NO_VALUE(
      4018,
      "this has no value",
      "A void call, and in some dialects an assignment, can only stand as a statement."),
  NOT_ASSIGNABLE(
      4019,
      "'{0}' cannot be assigned: {1}",
      "Only variables, elements, writable fields and properties with a setter can."),
  NOT_READABLE(4020, "'{0}' has no getter", "The property can only be assigned."),
  NOT_INDEXABLE(
      4021,
      "a value of type '{0}' cannot be indexed",
      "Only arrays, strings and collections with an indexer can."),
  NOT_ITERABLE(
      4022,
      "'foreach' cannot go through a value of type '{0}'",
      "It takes an array, a string or a collection."),
  NOT_INSTANTIABLE(
      4023,
      "cannot create an instance of '{0}'",
      "Interfaces, abstract and static classes have none, and a host's class needs an exposed constructor."),
  NOT_AN_EXCEPTION(
      4024,
      "'{0}' is not an exception",
      "Only Exception and its subclasses can be thrown and caught."),
  NOT_A_REFERENCE(
      4025, "'{0}' needs a type that can be null, not '{1}'", "'as' and '??' work on references."),
  NOT_CONSTANT(
      4026,
      "this must be a constant",
      "Constants, case labels and the size of an initialized array are worked out when compiling."),
  CONSTANT_OVERFLOW(
      4027,
      "this constant does not fit in '{0}'",
      "Constant expressions are checked for overflow when compiling."),
  CONSTANT_DIVISION_BY_ZERO(
      4028, "division of a constant by zero", "Constant expressions are evaluated when compiling."),
  ARRAY_SIZE(
      4029,
      "wrong size or shape for an array: {0}",
      "An array's size is not negative, and equals the number of elements if they are listed."),
  CANNOT_INFER(
      4030,
      "the type of {0} cannot be inferred",
      "'var' declares one variable, whose initializer has a type. A bare element list needs a declared array type."),
  INVALID_SWITCH(
      4031,
      "cannot switch on a value of type '{0}'",
      "A switch takes an integer, a char, a bool, a string or a host's enum."),
  ABSTRACT_BASE_CALL(
      4032,
      "'{0}' is abstract, so 'base' cannot call it",
      "The parent has no body for this member."),
  NOT_IN_DIALECT(4033, "{0} has no {1}", "C# has this, but the dialect leaves it out."),
  NOT_A_COLLECTION(
      4034,
      "'{0}' is not a collection, so it takes no list of elements",
      "Braces after 'new' hold elements for a collection, or assignments to members.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of a number and two strings.
  private final Entry entry;

  TypeProblem(int number, String template, String explanation) {
    entry = new Entry(number, template, explanation);
  }

  @Override
  public Entry entry() {
    return entry;
  }
}
