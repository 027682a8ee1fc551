package org.cblang.ast;

import java.util.List;
import org.cblang.internal.trees.Rewriting;
import org.jspecify.annotations.Nullable;

/** Hands each child of a node to the method of a rewriter that takes its family. */
final class Children {
  private final AstRewriter rewriter;

  Children(AstRewriter rewriter) {
    this.rewriter = rewriter;
  }

  @SuppressWarnings("unchecked") // Each family of nodes is rewritten to its own family.
  <T extends Node> T one(T node) {
    if (node instanceof Expression child) {
      return (T) rewriter.rewriteExpression(child);
    } else if (node instanceof Statement child) {
      return (T) rewriter.rewriteStatement(child);
    } else if (node instanceof TypeName child) {
      return (T) rewriter.rewriteTypeName(child);
    } else if (node instanceof Member child) {
      return (T) rewriter.rewriteMember(child);
    } else if (node instanceof Pattern child) {
      return (T) rewriter.rewritePattern(child);
    } else if (node instanceof QueryClause child) {
      return (T) QueryClauseChildren.rewrite(child, this);
    }
    return (T) PartChildren.rewrite(node, this);
  }

  <T extends Node> @Nullable T optional(@Nullable T node) {
    return node == null ? null : one(node);
  }

  <T extends Node> @Nullable List<T> optional(@Nullable List<T> nodes) {
    return nodes == null ? null : all(nodes);
  }

  /** Rewrites a child that must stay a block, whatever statement takes its place. */
  BlockStatement block(BlockStatement node) {
    Statement result = rewriter.rewriteStatement(node);
    return result instanceof BlockStatement block
        ? block
        : new BlockStatement(node.span(), List.of(result));
  }

  <T extends Node> List<T> all(List<T> nodes) {
    List<T> result = nodes;
    for (int i = 0; i < nodes.size(); i++) {
      result = Rewriting.replace(nodes, result, i, one(nodes.get(i)));
    }
    return result;
  }

  <T extends Node> List<List<T>> lists(List<List<T>> lists) {
    List<List<T>> result = lists;
    for (int i = 0; i < lists.size(); i++) {
      result = Rewriting.replace(lists, result, i, all(lists.get(i)));
    }
    return result;
  }
}
