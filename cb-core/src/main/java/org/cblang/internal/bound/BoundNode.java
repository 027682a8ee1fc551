package org.cblang.internal.bound;

import org.cblang.source.Span;

/** A node of the bound tree. It is never changed, and may stand in a tree more than once. */
public interface BoundNode {
  /** Returns the place of the syntax that it was bound from. */
  Span span();
}
