package org.cblang.internal.editor;

import org.cblang.ast.AstWalker;
import org.cblang.ast.BlockStatement;
import org.cblang.ast.DeclarationExpression;
import org.cblang.ast.Expression;
import org.cblang.ast.IsPatternExpression;
import org.cblang.ast.Statement;
import org.cblang.source.Span;

/** Decides which statements matter to a place, so that a long function is not bound whole. */
final class Relevance extends AstWalker {
  private boolean declares;

  private Relevance() {}

  /** Tells whether a statement holds a place, or may declare a variable that is in scope there. */
  static boolean matters(Statement statement, Span place) {
    Span span = statement.span();
    if (span.contains(place)) {
      return true;
    } else if (span.source().equals(place.source()) && span.start() > place.start()) {
      return false;
    }
    return switch (statement.kind()) {
      case LOCAL, USING -> true;
      case BLOCK, FUNCTION, WHILE, DO, FOR, FOREACH, FOREACH_DECONSTRUCTION, TRY -> false;
      default -> {
        Relevance finder = new Relevance();
        finder.visitStatement(statement);
        yield finder.declares;
      }
    };
  }

  @Override
  protected void visitStatement(Statement node) {
    if (!(node instanceof BlockStatement)) {
      super.visitStatement(node);
    }
  }

  @Override
  protected void visitExpression(Expression node) {
    declares |= node instanceof DeclarationExpression || node instanceof IsPatternExpression;
    super.visitExpression(node);
  }
}
