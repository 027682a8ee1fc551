package org.cblang.internal.problem;

import org.cblang.diagnostic.Severity;

/** Expressions that compile, but are surely slips. */
public enum ExpressionWarning implements Problem {
  EMPTY_BODY(
      4302,
      "this ';' is an empty statement, so what follows always runs",
      "A ';' right after 'if (...)' or a loop's header is all that it controls."),
  UNUSED_RESULT(
      4303,
      "'{0}' changes nothing, and its result is not used",
      "A string, a date or a query gives a new value, and stays as it was."),
  SAME_OPERANDS(
      4304,
      "both sides of '{0}' are '{1}'",
      "Comparing a variable with itself, or assigning it to itself, tells and changes nothing. One side was meant to be something else."),
  NEW_REFERENCE(
      4305,
      "'{0}' compares references here, and a new collection is never the same as another",
      "Arrays and lists are equal only if they are one object."),
  WHOLE_DIVISION(
      4306,
      "'{0}' divides whole numbers, and gives 0",
      "The division of two integers drops the fraction."),
  NOT_A_POWER(
      4307,
      "'^' is the exclusive or of bits, and not a power",
      "C# has no operator for powers. Only code outside classes gets this warning."),
  NEGATIVE_INDEX(
      4308,
      "the index {0} is negative, so this throws",
      "Positions count from 0. '^1' is the last, and '^2' the one before it."),
  DIVISION_BY_ZERO(
      4309,
      "this divides by zero, and so throws",
      "Only a 'double' or a 'float' can be divided by zero."),
  NEVER_NULL(
      4312,
      "a value of type '{0}' is never null, so this is always {1}",
      "Only a reference or a nullable type, such as 'int?', can be null."),
  NOT_INTERPOLATED(
      4313,
      "this text has '{0}' as it stands, and not its value",
      "Braces hold an expression only in a string that starts with '$'."),
  FOREIGN_FORMAT(
      4314,
      "'{0}' means nothing in a .NET format, and is printed as it stands",
      "Values go in holes that are numbered from 0, and a date's year and day are 'yyyy' and 'dd'."),
  NO_SUCH_DATE(
      4315,
      "there is no date with year {0}, month {1} and day {2}, so this throws",
      "The year comes first, then the month from 1 to 12, and then the day."),
  NEVER_EQUAL(
      4317,
      "a value of type '{0}' never equals one of type '{1}'",
      "'Equals' takes any object, and converts nothing. '==' would refuse these operands."),
  NOT_BEFORE_OR(
      4318,
      "'not' applies only to '{0}', so what follows 'or' changes nothing",
      "In a pattern, 'not' binds more tightly than 'and' and 'or'."),
  NO_ORDER(
      4319,
      "'{0}' throws here, since items of type '{1}' have no order",
      "Without a lambda, it compares the items themselves, which must implement IComparable."),
  MINUTES_FOR_MONTH(
      4323, "'mm' is the minutes, and not the month", "In a date's format, the month is 'MM'."),
  OBSOLETE(4316, "'{0}' is obsolete{1}", "Its declaration has the attribute 'Obsolete'."),
  REPEATED_MEMBER(
      4301,
      "'{0}' is set twice, so its first value is lost",
      "C# refuses an initializer that names a member twice."),
  INVALID_FORMAT(
      4310,
      "the format '{0}' throws FormatException for {1}",
      "'D', 'X' and 'B' are for integers, and a TimeSpan's pattern must escape ':' and '.'. Each hole needs an argument, and a brace that opens none is doubled."),
  INVALID_PATTERN(
      4311,
      "this pattern throws RegexParseException {0}",
      "A character that means something in a pattern needs a backslash to stand for itself, as 'Regex.Escape' gives it."),
  REFERENCE_COMPARISON(
      4320,
      "this compares references, not texts, since one side is an 'object'",
      "Two equal strings need not be one object, so the result depends on where each came from."),
  ASSIGNMENT_AS_CONDITION(
      4321,
      "this assigns, so the condition is always {0}",
      "'=' stores a value and gives it back; '==' compares."),
  OPTIONAL_IS_NOT_NULL(
      4322,
      "an 'Optional' that is empty is not null",
      "This tests the optional itself. Only '??', '?.' and a comparison with a value look at what it holds.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of a number and two strings.
  private final Entry entry;

  ExpressionWarning(int number, String template, String explanation) {
    entry = new Entry(number, template, explanation);
  }

  @Override
  public Entry entry() {
    return entry;
  }

  @Override
  public Severity severity() {
    return Severity.WARNING;
  }
}
