package org.cblang.editor;

import java.util.List;
import org.cblang.source.Span;

/** What may be written at a place. */
public interface Completions {
  /** Returns what an item replaces: the part of the word that is before the cursor. */
  Span span();

  /**
   * Returns all that fits the place, whatever the word starts with, since editors differ in how
   * they match. The likelier kinds come first, each in alphabetical order.
   */
  List<Completion> items();
}
