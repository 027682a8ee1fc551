package org.cblang.ast;

import java.util.List;

/** Rewrites the children of statements. */
@SuppressWarnings("ReferenceEquality") // An unchanged subtree is the very same object.
final class StatementChildren {
  private StatementChildren() {}

  static Statement rewrite(Statement node, Children children) {
    return switch (node.kind()) {
      case BLOCK -> rewrite((BlockStatement) node, children);
      case LOCAL -> rewrite((LocalStatement) node, children);
      case FUNCTION -> rewrite((FunctionStatement) node, children);
      case EXPRESSION -> rewrite((ExpressionStatement) node, children);
      case IF -> rewrite((IfStatement) node, children);
      case WHILE -> rewrite((WhileStatement) node, children);
      case DO -> rewrite((DoStatement) node, children);
      case FOR -> rewrite((ForStatement) node, children);
      case FOREACH -> rewrite((ForeachStatement) node, children);
      case SWITCH -> rewrite((SwitchStatement) node, children);
      case RETURN -> rewrite((ReturnStatement) node, children);
      case RESULT -> rewrite((ResultStatement) node, children);
      case THROW -> rewrite((ThrowStatement) node, children);
      case TRY -> rewrite((TryStatement) node, children);
      case FOREACH_DECONSTRUCTION -> rewrite((ForeachDeconstructionStatement) node, children);
      case USING -> rewrite((UsingStatement) node, children);
      case GOTO -> rewrite((GotoStatement) node, children);
      case LABELED -> rewrite((LabeledStatement) node, children);
      case YIELD -> rewrite((YieldStatement) node, children);
      case CHECKED -> rewrite((CheckedStatement) node, children);
      case EMPTY, BREAK, CONTINUE, ERROR -> node;
    };
  }

  private static BlockStatement rewrite(BlockStatement node, Children children) {
    List<Statement> statements = children.all(node.statements());
    return statements == node.statements() ? node : node.withStatements(statements);
  }

  private static LocalStatement rewrite(LocalStatement node, Children children) {
    TypeName type = children.one(node.type());
    List<Declarator> declarators = children.all(node.declarators());
    return type == node.type() && declarators == node.declarators()
        ? node
        : new LocalStatement(node.span(), node.modifiers(), type, declarators);
  }

  private static FunctionStatement rewrite(FunctionStatement node, Children children) {
    MethodDeclaration function = children.one(node.function());
    return function == node.function() ? node : node.withFunction(function);
  }

  private static ExpressionStatement rewrite(ExpressionStatement node, Children children) {
    Expression expression = children.one(node.expression());
    return expression == node.expression() ? node : node.withExpression(expression);
  }

  private static IfStatement rewrite(IfStatement node, Children children) {
    List<IfBranch> branches = children.all(node.branches());
    Statement otherwise = children.optional(node.otherwise());
    return branches == node.branches() && otherwise == node.otherwise()
        ? node
        : new IfStatement(node.span(), branches, otherwise);
  }

  private static WhileStatement rewrite(WhileStatement node, Children children) {
    Expression condition = children.one(node.condition());
    Statement body = children.one(node.body());
    return condition == node.condition() && body == node.body()
        ? node
        : new WhileStatement(node.span(), condition, body);
  }

  private static DoStatement rewrite(DoStatement node, Children children) {
    Statement body = children.one(node.body());
    Expression condition = children.one(node.condition());
    return body == node.body() && condition == node.condition()
        ? node
        : new DoStatement(node.span(), body, condition);
  }

  private static ForStatement rewrite(ForStatement node, Children children) {
    List<Statement> initializers = children.all(node.initializers());
    Expression condition = children.optional(node.condition());
    List<Statement> updates = children.all(node.updates());
    Statement body = children.one(node.body());
    return initializers == node.initializers()
            && condition == node.condition()
            && updates == node.updates()
            && body == node.body()
        ? node
        : new ForStatement(node.span(), initializers, condition, updates, body);
  }

  private static ForeachStatement rewrite(ForeachStatement node, Children children) {
    TypeName type = children.one(node.type());
    Expression collection = children.one(node.collection());
    Statement body = children.one(node.body());
    return type == node.type() && collection == node.collection() && body == node.body()
        ? node
        : new ForeachStatement(node.span(), type, node.name(), collection, body);
  }

  private static SwitchStatement rewrite(SwitchStatement node, Children children) {
    Expression value = children.one(node.value());
    List<SwitchSection> sections = children.all(node.sections());
    return value == node.value() && sections == node.sections()
        ? node
        : new SwitchStatement(node.span(), value, sections);
  }

  private static ReturnStatement rewrite(ReturnStatement node, Children children) {
    Expression value = children.optional(node.value());
    return value == node.value() ? node : node.withValue(value);
  }

  private static ResultStatement rewrite(ResultStatement node, Children children) {
    Expression value = children.one(node.value());
    return value == node.value() ? node : node.withValue(value);
  }

  private static ThrowStatement rewrite(ThrowStatement node, Children children) {
    Expression exception = children.optional(node.exception());
    return exception == node.exception() ? node : node.withException(exception);
  }

  private static TryStatement rewrite(TryStatement node, Children children) {
    BlockStatement body = children.block(node.body());
    List<CatchClause> catches = children.all(node.catches());
    BlockStatement finallyBlock =
        node.finallyBlock() == null ? null : children.block(node.finallyBlock());
    return body == node.body() && catches == node.catches() && finallyBlock == node.finallyBlock()
        ? node
        : new TryStatement(node.span(), body, catches, finallyBlock);
  }

  private static ForeachDeconstructionStatement rewrite(
      ForeachDeconstructionStatement node, Children children) {
    Expression target = children.one(node.target());
    Expression collection = children.one(node.collection());
    Statement body = children.one(node.body());
    return target == node.target() && collection == node.collection() && body == node.body()
        ? node
        : new ForeachDeconstructionStatement(node.span(), target, collection, body);
  }

  private static UsingStatement rewrite(UsingStatement node, Children children) {
    Statement resource = children.one(node.resource());
    Statement body = children.optional(node.body());
    return resource == node.resource() && body == node.body()
        ? node
        : new UsingStatement(node.span(), resource, body);
  }

  private static GotoStatement rewrite(GotoStatement node, Children children) {
    Expression caseValue = children.optional(node.caseValue());
    return caseValue == node.caseValue() ? node : node.withCaseValue(caseValue);
  }

  private static LabeledStatement rewrite(LabeledStatement node, Children children) {
    Statement statement = children.one(node.statement());
    return statement == node.statement() ? node : node.withStatement(statement);
  }

  private static YieldStatement rewrite(YieldStatement node, Children children) {
    Expression value = children.optional(node.value());
    return value == node.value() ? node : node.withValue(value);
  }

  private static CheckedStatement rewrite(CheckedStatement node, Children children) {
    BlockStatement body = children.block(node.body());
    return body == node.body() ? node : node.withBody(body);
  }
}
