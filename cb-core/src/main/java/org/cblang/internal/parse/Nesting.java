package org.cblang.internal.parse;

import org.cblang.internal.problem.SyntaxProblem;

/**
 * Bounds the depth of the tree, and with it the recursion of the parser and of every later phase.
 *
 * <p>Counting recursion alone would not do: a loop builds {@code a.b.c.d} from the bottom up, and
 * each step pushes all that is parsed so far one level down. So this also tracks how far down the
 * construct being parsed reaches.
 */
public final class Nesting {
  private final Cursor in;
  private final int limit;
  private int depth;
  private int deepest;

  public Nesting(Cursor in) {
    this.in = in;
    this.limit = in.context.limits.maxNesting();
  }

  /** Starts a child node, and returns the mark to give to {@link #leave}. */
  public long enter() {
    long mark = (long) depth << Integer.SIZE | deepest;
    deepest = depth++;
    wrap();
    return mark;
  }

  /** Puts a new node above everything parsed since the last {@link #enter}. */
  public void wrap() {
    if (++deepest > limit) {
      in.context.report(SyntaxProblem.TOO_DEEP, in.span(), limit);
      throw new AbandonedSource();
    }
  }

  /** Ends a child node, and any below it that an error has left open. */
  public void leave(long mark) {
    depth = (int) (mark >> Integer.SIZE);
    deepest = Math.max(deepest, (int) mark);
  }
}
