package org.cblang.ast;

/**
 * Makes a changed copy of a tree, which shares every subtree that did not change. Override a
 * method, call {@code super} to rewrite the children, and return the node or its replacement. A
 * subclass keeps working when later releases add node kinds. This class has no state, so a subclass
 * is as thread-safe as its own fields are.
 */
public abstract class AstRewriter {
  private final Children children = new Children(this);

  /** Makes a rewriter. */
  protected AstRewriter() {}

  /** Rewrites the tree of a source. */
  public final CompilationUnit rewrite(CompilationUnit node) {
    return children.one(node);
  }

  /** Rewrites a member; by default, its children. */
  protected Member rewriteMember(Member node) {
    return MemberChildren.rewrite(node, children);
  }

  /** Rewrites a type name; by default, its children. */
  protected TypeName rewriteTypeName(TypeName node) {
    return TypeNameChildren.rewrite(node, children);
  }

  /** Rewrites a statement; by default, its children. */
  protected Statement rewriteStatement(Statement node) {
    return StatementChildren.rewrite(node, children);
  }

  /** Rewrites an expression; by default, its children. */
  protected Expression rewriteExpression(Expression node) {
    return ExpressionChildren.rewrite(node, children);
  }

  /** Rewrites a pattern; by default, its children. */
  protected Pattern rewritePattern(Pattern node) {
    return PatternChildren.rewrite(node, children);
  }
}
