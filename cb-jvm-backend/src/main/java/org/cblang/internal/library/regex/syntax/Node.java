package org.cblang.internal.library.regex.syntax;

import java.util.List;

/** A part of a pattern. */
public sealed interface Node {
  int UNBOUNDED = Integer.MAX_VALUE;

  /** One character that has no other case, or whose case matters. */
  record Literal(char value) implements Node {}

  /** One character of a set. */
  record OneOf(CharSet set) implements Node {}

  /** Its parts, one after another. */
  record Sequence(List<Node> parts) implements Node {}

  /** The first of its branches with which the whole pattern matches. */
  record Choice(List<Node> branches) implements Node {}

  /** A part with a quantifier. */
  record Repeat(Node body, int min, int max, boolean lazy) implements Node {}

  /** A capturing group, by its place in the {@link GroupTable}. */
  record Capture(Node body, int group) implements Node {}

  /** A group that is never entered again to try another way. */
  record Atomic(Node body) implements Node {}

  /** A look-ahead or a look-behind. */
  record Look(Node body, boolean behind, boolean negative) implements Node {}

  /** What a group last captured. For ECMAScript, a group that captured nothing is empty. */
  record Reference(int group, boolean ignoresCase, boolean mayBeUnset) implements Node {}

  /** A test of the place between two characters. */
  enum Anchor implements Node {
    TEXT_START,
    SEARCH_START,
    LINE_START,
    TEXT_END,
    LAST_LINE_END,
    LINE_END,
    WORD_EDGE,
    NOT_WORD_EDGE,
    ASCII_WORD_EDGE,
    NOT_ASCII_WORD_EDGE
  }
}
