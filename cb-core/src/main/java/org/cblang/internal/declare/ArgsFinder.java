package org.cblang.internal.declare;

import java.util.List;
import org.cblang.ast.AstWalker;
import org.cblang.ast.CatchClause;
import org.cblang.ast.Declarator;
import org.cblang.ast.Expression;
import org.cblang.ast.ForeachStatement;
import org.cblang.ast.Identifier;
import org.cblang.ast.LocalStatement;
import org.cblang.ast.NameExpression;
import org.cblang.ast.Statement;
import org.cblang.ast.TryStatement;
import org.jspecify.annotations.Nullable;

/** Finds out whether a snippet uses the name {@code args} without declaring it. */
final class ArgsFinder extends AstWalker {
  static final String NAME = "args";

  private boolean isUsed;
  private boolean isDeclared;

  private ArgsFinder() {}

  static boolean needsArgs(List<Statement> statements) {
    if (!statements.get(0).span().source().text().contains(NAME)) {
      return false;
    }
    ArgsFinder finder = new ArgsFinder();
    for (Statement statement : statements) {
      finder.visitStatement(statement);
    }
    return finder.isUsed && !finder.isDeclared;
  }

  @Override
  protected void visitStatement(Statement statement) {
    if (statement instanceof LocalStatement locals) {
      for (Declarator local : locals.declarators()) {
        declare(local.name());
      }
    } else if (statement instanceof ForeachStatement loop) {
      declare(loop.name());
    } else if (statement instanceof TryStatement guarded) {
      for (CatchClause handler : guarded.catches()) {
        declare(handler.name());
      }
    }
    super.visitStatement(statement);
  }

  @Override
  protected void visitExpression(Expression expression) {
    isUsed |= expression instanceof NameExpression name && name.name().equals(NAME);
    super.visitExpression(expression);
  }

  private void declare(@Nullable Identifier variable) {
    isDeclared |= variable != null && variable.text().equals(NAME);
  }
}
