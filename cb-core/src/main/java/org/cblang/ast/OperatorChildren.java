package org.cblang.ast;

import java.util.List;

/** Rewrites the children of the expressions that apply an operator. */
@SuppressWarnings("ReferenceEquality") // An unchanged subtree is the very same object.
final class OperatorChildren {
  private OperatorChildren() {}

  static UnaryExpression rewrite(UnaryExpression node, Children children) {
    Expression operand = children.one(node.operand());
    return operand == node.operand() ? node : node.withOperand(operand);
  }

  static BinaryExpression rewrite(BinaryExpression node, Children children) {
    Expression first = children.one(node.first());
    List<Operation> operations = children.all(node.operations());
    return first == node.first() && operations == node.operations()
        ? node
        : new BinaryExpression(node.span(), first, operations);
  }

  static AssignmentExpression rewrite(AssignmentExpression node, Children children) {
    Expression target = children.one(node.target());
    Expression value = children.one(node.value());
    return target == node.target() && value == node.value()
        ? node
        : new AssignmentExpression(node.span(), target, node.operator(), value);
  }

  static ConditionalExpression rewrite(ConditionalExpression node, Children children) {
    Expression condition = children.one(node.condition());
    Expression whenTrue = children.one(node.whenTrue());
    Expression whenFalse = children.one(node.whenFalse());
    return condition == node.condition()
            && whenTrue == node.whenTrue()
            && whenFalse == node.whenFalse()
        ? node
        : new ConditionalExpression(node.span(), condition, whenTrue, whenFalse);
  }

  static CastExpression rewrite(CastExpression node, Children children) {
    TypeName type = children.one(node.type());
    Expression operand = children.one(node.operand());
    return type == node.type() && operand == node.operand()
        ? node
        : new CastExpression(node.span(), type, operand);
  }

  static IsExpression rewrite(IsExpression node, Children children) {
    Expression operand = children.one(node.operand());
    TypeName type = children.one(node.type());
    return operand == node.operand() && type == node.type()
        ? node
        : new IsExpression(node.span(), operand, type);
  }

  static AsExpression rewrite(AsExpression node, Children children) {
    Expression operand = children.one(node.operand());
    TypeName type = children.one(node.type());
    return operand == node.operand() && type == node.type()
        ? node
        : new AsExpression(node.span(), operand, type);
  }

  static IsPatternExpression rewrite(IsPatternExpression node, Children children) {
    Expression operand = children.one(node.operand());
    Pattern pattern = children.one(node.pattern());
    return operand == node.operand() && pattern == node.pattern()
        ? node
        : new IsPatternExpression(node.span(), operand, pattern);
  }

  static ThrowExpression rewrite(ThrowExpression node, Children children) {
    Expression exception = children.one(node.exception());
    return exception == node.exception() ? node : node.withException(exception);
  }

  static RangeExpression rewrite(RangeExpression node, Children children) {
    Expression from = children.optional(node.from());
    Expression to = children.optional(node.to());
    return from == node.from() && to == node.to()
        ? node
        : new RangeExpression(node.span(), from, to);
  }

  static SpreadExpression rewrite(SpreadExpression node, Children children) {
    Expression collection = children.one(node.collection());
    return collection == node.collection() ? node : node.withCollection(collection);
  }

  static WithExpression rewrite(WithExpression node, Children children) {
    Expression target = children.one(node.target());
    List<InitializerEntry> entries = children.all(node.entries());
    return target == node.target() && entries == node.entries()
        ? node
        : new WithExpression(node.span(), target, entries);
  }

  static SwitchExpression rewrite(SwitchExpression node, Children children) {
    Expression value = children.one(node.value());
    List<SwitchArm> arms = children.all(node.arms());
    return value == node.value() && arms == node.arms()
        ? node
        : new SwitchExpression(node.span(), value, arms);
  }

  static CheckedExpression rewrite(CheckedExpression node, Children children) {
    Expression inner = children.one(node.inner());
    return inner == node.inner() ? node : node.withInner(inner);
  }

  static ConditionalAccessExpression rewrite(ConditionalAccessExpression node, Children children) {
    Expression target = children.one(node.target());
    Expression whenNotNull = children.one(node.whenNotNull());
    return target == node.target() && whenNotNull == node.whenNotNull()
        ? node
        : new ConditionalAccessExpression(node.span(), target, whenNotNull);
  }
}
