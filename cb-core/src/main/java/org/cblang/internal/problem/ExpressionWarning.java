package org.cblang.internal.problem;

import org.cblang.diagnostic.Severity;

/** Expressions that compile, but are surely slips. */
public enum ExpressionWarning implements Problem {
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
      "A character that means something in a pattern needs a backslash to stand for itself, as 'Regex.Escape' gives it.");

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
