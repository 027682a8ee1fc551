package org.cblang.internal.problem;

/** What can be wrong with a source as a whole: its encoding, its size and its cost. */
public enum SourceProblem implements Problem {
  UNDECODABLE(
      1,
      "these bytes are not valid in the encoding the file was read with; save it as UTF-8, or name its encoding, as in --encoding windows-1252",
      "Files are read as UTF-8 or UTF-16. Other bytes are harmless in comments, but elsewhere a guess could change the program. A host passes the encoding to 'Source.read'."),
  TOO_LONG(
      2,
      "the source is longer than the limit of {0} characters",
      "Split it into several files, or raise 'CompilerLimits.maxSourceLength'."),
  CONSTANTS_TOO_LARGE(
      3,
      "the program's constant strings pass the limit of {0} characters here",
      "Constants that are made of other constants can double in size with each line. Build a long text when the program runs, or raise 'CompilerLimits.maxConstantChars'."),
  TOO_MUCH_WORK(
      4,
      "the program is too complex to compile: the limit of {0} units of work was reached here",
      "Some code takes far more work than its length suggests, such as lambdas nested deeply in overloaded calls. Name some types or split the expression, or raise 'CompilerLimits.maxWork'."),
  TIMED_OUT(
      5,
      "compiling took longer than the limit of {0} ms, and was stopped here",
      "The host gave the compilation a timeout. Make the program smaller, or raise 'CompilerLimits.timeout'.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of a number and two strings.
  private final Entry entry;

  SourceProblem(int number, String template, String explanation) {
    entry = new Entry(number, template, explanation);
  }

  @Override
  public Entry entry() {
    return entry;
  }
}
