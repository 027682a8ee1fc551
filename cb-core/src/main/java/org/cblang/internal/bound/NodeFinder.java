package org.cblang.internal.bound;

import java.util.List;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** Finds what is under a cursor. */
public final class NodeFinder extends BoundWalker {
  private final int offset;
  private @Nullable BoundExpression found;

  private NodeFinder(int offset) {
    this.offset = offset;
  }

  /**
   * Returns the smallest expression without an error whose text holds the character at an offset;
   * null if there is none.
   */
  public static @Nullable BoundExpression expressionAt(List<BoundFunction> functions, int offset) {
    NodeFinder finder = new NodeFinder(offset);
    finder.each(functions);
    return finder.found;
  }

  @Override
  protected void visitExpression(BoundExpression node) {
    Span span = node.span();
    if (!node.isError()
        && !(node instanceof BoundConversion)
        && span.start() <= offset
        && offset < span.end()
        && (found == null || length(span) < length(found.span()))) {
      found = node;
    }
    super.visitExpression(node);
  }

  private static int length(Span span) {
    return span.end() - span.start();
  }
}
