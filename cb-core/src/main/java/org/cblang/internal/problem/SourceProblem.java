package org.cblang.internal.problem;

/** What can be wrong with a source before its first token is read. */
public enum SourceProblem implements Problem {
  UNDECODABLE(
      "CB0001",
      "these bytes are not valid in the encoding the file was read with; save it as UTF-8, or name its encoding, as in --encoding windows-1252",
      "Files are read as UTF-8 or UTF-16. Other bytes are harmless in comments, but elsewhere a guess could change the program. A host passes the encoding to 'Source.read'."),
  TOO_LONG(
      "CB0002",
      "the source is longer than the limit of {0} characters",
      "Split it into several files, or raise 'CompilerLimits.maxSourceLength'.");

  private final String code;
  private final String template;
  private final String explanation;

  SourceProblem(String code, String template, String explanation) {
    this.code = code;
    this.template = template;
    this.explanation = explanation;
  }

  @Override
  public String code() {
    return code;
  }

  @Override
  public String template() {
    return template;
  }

  @Override
  public String explanation() {
    return explanation;
  }
}
