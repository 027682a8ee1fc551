package org.cblang.ast;

import java.util.List;

/** Rewrites the children of the clauses of a query. */
@SuppressWarnings("ReferenceEquality") // An unchanged subtree is the very same object.
final class QueryClauseChildren {
  private QueryClauseChildren() {}

  static QueryClause rewrite(QueryClause node, Children children) {
    return switch (node.kind()) {
      case FROM -> rewrite((FromClause) node, children);
      case LET -> rewrite((LetClause) node, children);
      case WHERE -> rewrite((WhereClause) node, children);
      case JOIN -> rewrite((JoinClause) node, children);
      case ORDER_BY -> rewrite((OrderByClause) node, children);
      case SELECT -> rewrite((SelectClause) node, children);
      case GROUP -> rewrite((GroupClause) node, children);
      case INTO -> node;
    };
  }

  private static FromClause rewrite(FromClause node, Children children) {
    TypeName type = children.optional(node.type());
    Expression source = children.one(node.source());
    return type == node.type() && source == node.source()
        ? node
        : new FromClause(node.span(), type, node.name(), source);
  }

  private static LetClause rewrite(LetClause node, Children children) {
    Expression value = children.one(node.value());
    return value == node.value() ? node : node.withValue(value);
  }

  private static WhereClause rewrite(WhereClause node, Children children) {
    Expression condition = children.one(node.condition());
    return condition == node.condition() ? node : node.withCondition(condition);
  }

  private static JoinClause rewrite(JoinClause node, Children children) {
    TypeName type = children.optional(node.type());
    Expression source = children.one(node.source());
    Expression outerKey = children.one(node.outerKey());
    Expression innerKey = children.one(node.innerKey());
    return type == node.type()
            && source == node.source()
            && outerKey == node.outerKey()
            && innerKey == node.innerKey()
        ? node
        : new JoinClause(node.span(), type, node.name(), source, outerKey, innerKey, node.group());
  }

  private static OrderByClause rewrite(OrderByClause node, Children children) {
    List<Ordering> orderings = children.all(node.orderings());
    return orderings == node.orderings() ? node : node.withOrderings(orderings);
  }

  private static SelectClause rewrite(SelectClause node, Children children) {
    Expression value = children.one(node.value());
    return value == node.value() ? node : node.withValue(value);
  }

  private static GroupClause rewrite(GroupClause node, Children children) {
    Expression element = children.one(node.element());
    Expression key = children.one(node.key());
    return element == node.element() && key == node.key()
        ? node
        : new GroupClause(node.span(), element, key);
  }
}
