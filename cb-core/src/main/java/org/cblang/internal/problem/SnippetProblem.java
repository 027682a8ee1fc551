package org.cblang.internal.problem;

/**
 * The wording of some problems for a snippet, whose author never sees its method. Each keeps its
 * code.
 */
public enum SnippetProblem implements Problem {
  RESULT_TYPE(
      TypeProblem.RESULT_TYPE, "the result must be of type '{1}', but this value has type '{0}'"),
  MISSING_RETURN(FlowProblem.MISSING_RETURN, "this can end without giving a result"),
  RETURN_NEEDS_VALUE(FlowProblem.RETURN_NEEDS_VALUE, "'return' needs a result of type '{1}'"),
  RETURN_HAS_VALUE(
      FlowProblem.RETURN_HAS_VALUE, "no result is wanted here, so 'return' takes no value");

  @SuppressWarnings("ImmutableEnumChecker") // A record of a number and two strings.
  private final Entry entry;

  SnippetProblem(Problem general, String template) {
    entry = new Entry(general.entry().number(), template, general.explanation());
  }

  @Override
  public Entry entry() {
    return entry;
  }
}
