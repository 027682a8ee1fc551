package org.cblang.internal.problem;

/** What a valid program can have that no class file can hold. */
public enum BackendProblem implements Problem {
  METHOD_TOO_LARGE(
      6001,
      "this method is too large for the JVM, and could not be split",
      "Large methods are split on their own, but a single expression may still be too much. Move part of it into another method."),
  CLASS_TOO_LARGE(
      6002,
      "'{0}' has more members, constants or longer names than a class file can hold",
      "A class file has at most 65,535 constants, and names of at most 65,535 bytes. Divide the class.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of a number and two strings.
  private final Entry entry;

  BackendProblem(int number, String template, String explanation) {
    entry = new Entry(number, template, explanation);
  }

  @Override
  public Entry entry() {
    return entry;
  }
}
