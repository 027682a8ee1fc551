package org.cblang.internal.pipeline;

import org.cblang.ast.AstWalker;
import org.cblang.ast.CompilationUnit;
import org.cblang.ast.Expression;
import org.cblang.ast.Member;
import org.cblang.ast.Statement;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/** The checker passes over an error node in silence, so a parser must have reported each one. */
final class ErrorNodeFinder extends AstWalker {
  private @Nullable Span found;

  private ErrorNodeFinder() {}

  /** Returns the place of an error node; null if the tree has none. */
  static @Nullable Span find(CompilationUnit tree) {
    ErrorNodeFinder finder = new ErrorNodeFinder();
    finder.walk(tree);
    return finder.found;
  }

  @Override
  protected void visitMember(Member node) {
    found = node.kind() == Member.Kind.ERROR ? node.span() : found;
    super.visitMember(node);
  }

  @Override
  protected void visitStatement(Statement node) {
    found = node.kind() == Statement.Kind.ERROR ? node.span() : found;
    super.visitStatement(node);
  }

  @Override
  protected void visitExpression(Expression node) {
    found = node.kind() == Expression.Kind.ERROR ? node.span() : found;
    super.visitExpression(node);
  }
}
