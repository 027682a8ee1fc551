package org.cblang.internal.problem;

import org.cblang.diagnostic.Severity;

/** Expressions that compile, but are surely slips. */
public enum ExpressionWarning implements Problem {
  REPEATED_MEMBER(
      4301,
      "'{0}' is set twice, so its first value is lost",
      "C# refuses an initializer that names a member twice.");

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
