package org.cblang.internal.problem;

/** What can be wrong with a source before its first token is read. */
public enum SourceProblem implements Problem {
  UNDECODABLE(
      1,
      "these bytes are not valid in the encoding the file was read with; save it as UTF-8, or name its encoding, as in --encoding windows-1252",
      "Files are read as UTF-8 or UTF-16. Other bytes are harmless in comments, but elsewhere a guess could change the program. A host passes the encoding to 'Source.read'."),
  TOO_LONG(
      2,
      "the source is longer than the limit of {0} characters",
      "Split it into several files, or raise 'CompilerLimits.maxSourceLength'.");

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
