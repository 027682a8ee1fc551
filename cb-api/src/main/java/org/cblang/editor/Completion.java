package org.cblang.editor;

/** One thing that may be written at a place. */
public interface Completion {
  /** Returns the text to write. A named argument's ends in a colon. */
  String text();

  /** Returns what it is. */
  SymbolKind kind();

  /** Returns its declaration on one line, such as {@code decimal Order.Total { get; }}. */
  String declaration();

  /**
   * Tells whether it is one more spelling of a host's member that another item offers, as {@code
   * getTotal} is of {@code Total}. An editor may hide these, or show them last.
   */
  boolean isAlternativeSpelling();
}
