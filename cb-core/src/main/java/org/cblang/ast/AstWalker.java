package org.cblang.ast;

/**
 * Visits every node of a tree, in source order. Override a method to look at nodes, and call {@code
 * super} to go on to their children. A subclass keeps working when later releases add node kinds.
 * This class has no state, so a subclass is as thread-safe as its own fields are.
 */
public abstract class AstWalker {
  private final Children children = new Children(new Visits());

  /** Makes a walker. */
  protected AstWalker() {}

  /** Visits the tree of a source. */
  public final void walk(CompilationUnit node) {
    children.one(node);
  }

  /** Visits a member; by default, its children. */
  protected void visitMember(Member node) {
    MemberChildren.rewrite(node, children);
  }

  /** Visits a type name; by default, its children. */
  protected void visitTypeName(TypeName node) {
    TypeNameChildren.rewrite(node, children);
  }

  /** Visits a statement; by default, its children. */
  protected void visitStatement(Statement node) {
    StatementChildren.rewrite(node, children);
  }

  /** Visits an expression; by default, its children. */
  protected void visitExpression(Expression node) {
    ExpressionChildren.rewrite(node, children);
  }

  /** Visits a pattern; by default, its children. */
  protected void visitPattern(Pattern node) {
    PatternChildren.rewrite(node, children);
  }

  /** A walk is a rewrite that changes nothing, so the two cannot differ on what a node holds. */
  private final class Visits extends AstRewriter {
    @Override
    protected Member rewriteMember(Member node) {
      visitMember(node);
      return node;
    }

    @Override
    protected TypeName rewriteTypeName(TypeName node) {
      visitTypeName(node);
      return node;
    }

    @Override
    protected Statement rewriteStatement(Statement node) {
      visitStatement(node);
      return node;
    }

    @Override
    protected Expression rewriteExpression(Expression node) {
      visitExpression(node);
      return node;
    }

    @Override
    protected Pattern rewritePattern(Pattern node) {
      visitPattern(node);
      return node;
    }
  }
}
