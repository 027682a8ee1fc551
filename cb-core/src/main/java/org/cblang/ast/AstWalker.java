package org.cblang.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Visits every node of a tree, in source order. Override a method to look at nodes, and call {@code
 * super} to go on to their children. A subclass keeps working when later releases add node kinds.
 * This class has no state, so a subclass is as thread-safe as its own fields are.
 */
public abstract class AstWalker {
  /** Makes a walker. */
  protected AstWalker() {}

  /** Visits the tree of a source. */
  public final void walk(CompilationUnit node) {
    visitMembers(node.members());
    visitStatements(node.statements());
  }

  /** Visits a member; by default, its children. */
  protected void visitMember(Member node) {
    switch (node.kind()) {
      case CLASS -> visitChildren((ClassDeclaration) node);
      case FIELD -> visitChildren((FieldDeclaration) node);
      case METHOD -> visitChildren((MethodDeclaration) node);
      case CONSTRUCTOR -> visitChildren((ConstructorDeclaration) node);
      case PROPERTY -> visitChildren((PropertyDeclaration) node);
      default -> {}
    }
  }

  /** Visits a type name; by default, its children. */
  protected void visitTypeName(TypeName node) {
    switch (node.kind()) {
      case CLASS -> visitTypeNames(((ClassTypeName) node).arguments());
      case ARRAY -> visitTypeName(((ArrayTypeName) node).element());
      default -> {}
    }
  }

  /** Visits a statement; by default, its children. */
  protected void visitStatement(Statement node) {
    switch (node.kind()) {
      case BLOCK -> visitStatements(((BlockStatement) node).statements());
      case LOCAL -> visitChildren((LocalStatement) node);
      case FUNCTION -> visitMember(((FunctionStatement) node).function());
      case EXPRESSION -> visitExpression(((ExpressionStatement) node).expression());
      case IF -> visitChildren((IfStatement) node);
      case WHILE -> visitChildren((WhileStatement) node);
      case DO -> visitChildren((DoStatement) node);
      case FOR -> visitChildren((ForStatement) node);
      case FOREACH -> visitChildren((ForeachStatement) node);
      case SWITCH -> visitChildren((SwitchStatement) node);
      case RETURN -> visitOptional(((ReturnStatement) node).value());
      case RESULT -> visitExpression(((ResultStatement) node).value());
      case THROW -> visitOptional(((ThrowStatement) node).exception());
      case TRY -> visitChildren((TryStatement) node);
      default -> {}
    }
  }

  /** Visits an expression; by default, its children. */
  protected void visitExpression(Expression node) {
    switch (node.kind()) {
      case INTERPOLATED -> visitChildren((InterpolatedExpression) node);
      case TYPE -> visitTypeName(((TypeExpression) node).type());
      case PARENTHESIZED -> visitExpression(((ParenthesizedExpression) node).inner());
      case MEMBER -> visitExpression(((MemberExpression) node).target());
      case INDEX -> visitChildren((IndexExpression) node);
      case CALL -> visitChildren((CallExpression) node);
      case NEW_OBJECT -> visitChildren((NewObjectExpression) node);
      case NEW_ARRAY -> visitChildren((NewArrayExpression) node);
      case ARRAY_LITERAL -> visitExpressions(((ArrayLiteralExpression) node).elements());
      case UNARY -> visitExpression(((UnaryExpression) node).operand());
      case BINARY -> visitChildren((BinaryExpression) node);
      case ASSIGNMENT -> visitChildren((AssignmentExpression) node);
      case CONDITIONAL -> visitChildren((ConditionalExpression) node);
      case CAST -> visitChildren((CastExpression) node);
      case IS -> visitChildren((IsExpression) node);
      case AS -> visitChildren((AsExpression) node);
      default -> {}
    }
  }

  private void visitChildren(ClassDeclaration node) {
    visitTypeNames(node.bases());
    visitMembers(node.members());
  }

  private void visitChildren(FieldDeclaration node) {
    visitTypeName(node.type());
    for (Declarator child : node.declarators()) {
      visitOptional(child.initializer());
    }
  }

  private void visitChildren(MethodDeclaration node) {
    visitTypeName(node.resultType());
    for (Parameter child : node.parameters()) {
      visitTypeName(child.type());
    }
    visitOptional(node.body());
  }

  private void visitChildren(ConstructorDeclaration node) {
    for (Parameter child : node.parameters()) {
      visitTypeName(child.type());
    }
    if (node.initializer() != null) {
      visitExpressions(node.initializer().arguments());
    }
    visitStatement(node.body());
  }

  private void visitChildren(PropertyDeclaration node) {
    visitTypeName(node.type());
    if (node.getter() != null) {
      visitOptional(node.getter().body());
    }
    if (node.setter() != null) {
      visitOptional(node.setter().body());
    }
    visitOptional(node.initializer());
  }

  private void visitChildren(LocalStatement node) {
    visitTypeName(node.type());
    for (Declarator child : node.declarators()) {
      visitOptional(child.initializer());
    }
  }

  private void visitChildren(IfStatement node) {
    for (IfBranch child : node.branches()) {
      visitExpression(child.condition());
      visitStatement(child.body());
    }
    visitOptional(node.otherwise());
  }

  private void visitChildren(WhileStatement node) {
    visitExpression(node.condition());
    visitStatement(node.body());
  }

  private void visitChildren(DoStatement node) {
    visitStatement(node.body());
    visitExpression(node.condition());
  }

  private void visitChildren(ForStatement node) {
    visitStatements(node.initializers());
    visitOptional(node.condition());
    visitStatements(node.updates());
    visitStatement(node.body());
  }

  private void visitChildren(ForeachStatement node) {
    visitTypeName(node.type());
    visitExpression(node.collection());
    visitStatement(node.body());
  }

  private void visitChildren(SwitchStatement node) {
    visitExpression(node.value());
    for (SwitchSection child : node.sections()) {
      for (SwitchLabel label : child.labels()) {
        visitOptional(label.value());
      }
      visitStatements(child.statements());
    }
  }

  private void visitChildren(TryStatement node) {
    visitStatement(node.body());
    for (CatchClause child : node.catches()) {
      visitOptional(child.type());
      visitStatement(child.body());
    }
    visitOptional(node.finallyBlock());
  }

  private void visitChildren(InterpolatedExpression node) {
    for (InterpolationPart child : node.parts()) {
      visitExpression(child.value());
      visitOptional(child.alignment());
    }
  }

  private void visitChildren(IndexExpression node) {
    visitExpression(node.target());
    visitExpression(node.index());
  }

  private void visitChildren(CallExpression node) {
    visitExpression(node.callee());
    visitExpressions(node.arguments());
  }

  private void visitChildren(NewObjectExpression node) {
    visitTypeName(node.type());
    visitExpressions(node.arguments());
    for (InitializerEntry child : node.entries()) {
      visitOptional(child.index());
      visitExpressions(child.values());
    }
  }

  private void visitChildren(NewArrayExpression node) {
    visitOptional(node.element());
    visitOptional(node.size());
    visitOptional(node.elements());
  }

  private void visitChildren(BinaryExpression node) {
    visitExpression(node.first());
    for (Operation child : node.operations()) {
      visitExpression(child.operand());
    }
  }

  private void visitChildren(AssignmentExpression node) {
    visitExpression(node.target());
    visitExpression(node.value());
  }

  private void visitChildren(ConditionalExpression node) {
    visitExpression(node.condition());
    visitExpression(node.whenTrue());
    visitExpression(node.whenFalse());
  }

  private void visitChildren(CastExpression node) {
    visitTypeName(node.type());
    visitExpression(node.operand());
  }

  private void visitChildren(IsExpression node) {
    visitExpression(node.operand());
    visitTypeName(node.type());
  }

  private void visitChildren(AsExpression node) {
    visitExpression(node.operand());
    visitTypeName(node.type());
  }

  private void visitMembers(List<Member> nodes) {
    for (Member node : nodes) {
      visitMember(node);
    }
  }

  private void visitTypeNames(List<TypeName> nodes) {
    for (TypeName node : nodes) {
      visitTypeName(node);
    }
  }

  private void visitStatements(List<Statement> nodes) {
    for (Statement node : nodes) {
      visitStatement(node);
    }
  }

  private void visitExpressions(List<Expression> nodes) {
    for (Expression node : nodes) {
      visitExpression(node);
    }
  }

  private void visitOptional(@Nullable TypeName node) {
    if (node != null) {
      visitTypeName(node);
    }
  }

  private void visitOptional(@Nullable Statement node) {
    if (node != null) {
      visitStatement(node);
    }
  }

  private void visitOptional(@Nullable Expression node) {
    if (node != null) {
      visitExpression(node);
    }
  }
}
