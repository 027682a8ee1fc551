package org.cblang.internal.problem;

/** What can be wrong with labels, iterators and resources. */
public enum StatementProblem implements Problem {
  UNKNOWN_LABEL(
      5101,
      "there is no label '{0}' in this block or one around it",
      "'goto' stays in its function, and cannot jump into a block."),
  DUPLICATE_LABEL(
      5102,
      "there is already a label '{0}'",
      "A label's name differs from those of its block and of the blocks around it."),
  INVALID_ITERATOR(
      5103,
      "'yield' cannot be used in {0}",
      "An iterator returns IEnumerable or IEnumerator, has no 'ref', 'out' or 'in' parameters, and is no lambda. It yields nothing in a handler or a block that has one."),
  RETURN_IN_ITERATOR(
      5104,
      "an iterator cannot use 'return'",
      "'yield return' gives an element, and 'yield break' ends the sequence."),
  NOT_DISPOSABLE(
      5105,
      "'using' cannot dispose of a value of type '{0}'",
      "It takes what implements IDisposable."),
  TOO_MANY_RESOURCES(
      5107,
      "this block already has {0} resources",
      "Each 'using' nests the rest of its block, and the compiler's nesting limit bounds that. A host can raise it."),
  GOTO_OUTSIDE_SWITCH(
      5106,
      "'goto case' and 'goto default' belong in a switch",
      "They go on with another section of the enclosing switch statement.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of a number and two strings.
  private final Entry entry;

  StatementProblem(int number, String template, String explanation) {
    entry = new Entry(number, template, explanation);
  }

  @Override
  public Entry entry() {
    return entry;
  }
}
