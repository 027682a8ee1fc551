package org.cblang.internal.editor;

import java.util.HashSet;
import java.util.Set;
import org.cblang.ast.AstWalker;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.Declarator;
import org.cblang.ast.Expression;
import org.cblang.ast.LocalStatement;
import org.cblang.ast.NameExpression;
import org.cblang.ast.Statement;
import org.cblang.source.Span;

/** What the syntax tree alone says about the word at a place. */
final class Surroundings extends AstWalker {
  private final Span place;

  /** Whether it is a simple name in an expression. */
  boolean isSimpleName;

  /** The variables whose initializers hold it, and which so have no values yet. */
  final Set<String> beingDeclared = new HashSet<>();

  Surroundings(CompilationUnit unit, Span place) {
    this.place = place;
    walk(unit);
  }

  @Override
  protected void visitStatement(Statement node) {
    if (!node.span().contains(place)) {
      return;
    }
    if (node instanceof LocalStatement local) {
      for (Declarator declarator : local.declarators()) {
        if (declarator.initializer() != null && declarator.initializer().span().contains(place)) {
          beingDeclared.add(declarator.name().text());
        }
      }
    }
    super.visitStatement(node);
  }

  @Override
  protected void visitExpression(Expression node) {
    isSimpleName |= node instanceof NameExpression && node.span().equals(place);
    super.visitExpression(node);
  }
}
