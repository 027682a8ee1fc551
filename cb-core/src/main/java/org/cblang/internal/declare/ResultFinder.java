package org.cblang.internal.declare;

import java.util.List;
import org.cblang.ast.AstWalker;
import org.cblang.ast.Expression;
import org.cblang.ast.FunctionStatement;
import org.cblang.ast.ReturnStatement;
import org.cblang.ast.Statement;

/** Finds out whether top-level statements return a value, which makes it the exit code. */
final class ResultFinder extends AstWalker {
  private boolean found;

  private ResultFinder() {}

  static boolean returnsValue(List<Statement> statements) {
    ResultFinder finder = new ResultFinder();
    for (Statement statement : statements) {
      finder.visitStatement(statement);
    }
    return finder.found;
  }

  @Override
  protected void visitStatement(Statement statement) {
    if (statement instanceof ReturnStatement exit) {
      found |= exit.value() != null;
    } else if (!(statement instanceof FunctionStatement)) {
      super.visitStatement(statement);
    }
  }

  /** A {@code return} inside an expression is a lambda's own. */
  @Override
  protected void visitExpression(Expression expression) {}
}
