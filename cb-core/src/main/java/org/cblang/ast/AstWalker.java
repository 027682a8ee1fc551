package org.cblang.ast;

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
    for (Member child : node.members()) {
      visitMember(child);
    }
    for (Statement child : node.statements()) {
      visitStatement(child);
    }
  }

  /** Visits a member; by default, its children. */
  protected void visitMember(Member node) {
    switch (node.kind()) {
      case CLASS -> visitChildren((ClassDeclaration) node);
      case FIELD -> visitChildren((FieldDeclaration) node);
      case METHOD -> visitChildren((MethodDeclaration) node);
      case CONSTRUCTOR -> visitChildren((ConstructorDeclaration) node);
      case PROPERTY -> visitChildren((PropertyDeclaration) node);
      case ERROR -> {}
    }
  }

  /** Visits a type name; by default, its children. */
  protected void visitTypeName(TypeName node) {
    switch (node.kind()) {
      case CLASS -> visitChildren((ClassTypeName) node);
      case ARRAY -> visitChildren((ArrayTypeName) node);
      case BUILTIN -> {}
    }
  }

  /** Visits a statement; by default, its children. */
  protected void visitStatement(Statement node) {
    switch (node.kind()) {
      case BLOCK -> visitChildren((BlockStatement) node);
      case LOCAL -> visitChildren((LocalStatement) node);
      case FUNCTION -> visitChildren((FunctionStatement) node);
      case EXPRESSION -> visitChildren((ExpressionStatement) node);
      case IF -> visitChildren((IfStatement) node);
      case WHILE -> visitChildren((WhileStatement) node);
      case DO -> visitChildren((DoStatement) node);
      case FOR -> visitChildren((ForStatement) node);
      case FOREACH -> visitChildren((ForeachStatement) node);
      case SWITCH -> visitChildren((SwitchStatement) node);
      case RETURN -> visitChildren((ReturnStatement) node);
      case RESULT -> visitChildren((ResultStatement) node);
      case THROW -> visitChildren((ThrowStatement) node);
      case TRY -> visitChildren((TryStatement) node);
      case EMPTY, BREAK, CONTINUE, ERROR -> {}
    }
  }

  /** Visits an expression; by default, its children. */
  protected void visitExpression(Expression node) {
    switch (node.kind()) {
      case INTERPOLATED -> visitChildren((InterpolatedExpression) node);
      case TYPE -> visitChildren((TypeExpression) node);
      case PARENTHESIZED -> visitChildren((ParenthesizedExpression) node);
      case MEMBER -> visitChildren((MemberExpression) node);
      case INDEX -> visitChildren((IndexExpression) node);
      case CALL -> visitChildren((CallExpression) node);
      case NEW_OBJECT -> visitChildren((NewObjectExpression) node);
      case NEW_ARRAY -> visitChildren((NewArrayExpression) node);
      case ARRAY_LITERAL -> visitChildren((ArrayLiteralExpression) node);
      case UNARY -> visitChildren((UnaryExpression) node);
      case BINARY -> visitChildren((BinaryExpression) node);
      case ASSIGNMENT -> visitChildren((AssignmentExpression) node);
      case CONDITIONAL -> visitChildren((ConditionalExpression) node);
      case CAST -> visitChildren((CastExpression) node);
      case IS -> visitChildren((IsExpression) node);
      case AS -> visitChildren((AsExpression) node);
      case LITERAL, NAME, THIS, BASE, ERROR -> {}
    }
  }

  private void visitChildren(Parameter node) {
    visitTypeName(node.type());
  }

  private void visitChildren(Declarator node) {
    if (node.initializer() != null) {
      visitExpression(node.initializer());
    }
  }

  private void visitChildren(Accessor node) {
    if (node.body() != null) {
      visitStatement(node.body());
    }
  }

  private void visitChildren(ConstructorInitializer node) {
    for (Expression child : node.arguments()) {
      visitExpression(child);
    }
  }

  private void visitChildren(Operation node) {
    visitExpression(node.operand());
  }

  private void visitChildren(IfBranch node) {
    visitExpression(node.condition());
    visitStatement(node.body());
  }

  private void visitChildren(SwitchSection node) {
    for (SwitchLabel child : node.labels()) {
      visitChildren(child);
    }
    for (Statement child : node.statements()) {
      visitStatement(child);
    }
  }

  private void visitChildren(SwitchLabel node) {
    if (node.value() != null) {
      visitExpression(node.value());
    }
  }

  private void visitChildren(CatchClause node) {
    if (node.type() != null) {
      visitTypeName(node.type());
    }
    visitStatement(node.body());
  }

  private void visitChildren(InterpolationPart node) {
    visitExpression(node.value());
    if (node.alignment() != null) {
      visitExpression(node.alignment());
    }
  }

  private void visitChildren(InitializerEntry node) {
    if (node.index() != null) {
      visitExpression(node.index());
    }
    for (Expression child : node.values()) {
      visitExpression(child);
    }
  }

  private void visitChildren(ClassDeclaration node) {
    for (TypeName child : node.bases()) {
      visitTypeName(child);
    }
    for (Member child : node.members()) {
      visitMember(child);
    }
  }

  private void visitChildren(FieldDeclaration node) {
    visitTypeName(node.type());
    for (Declarator child : node.declarators()) {
      visitChildren(child);
    }
  }

  private void visitChildren(MethodDeclaration node) {
    visitTypeName(node.resultType());
    for (Parameter child : node.parameters()) {
      visitChildren(child);
    }
    if (node.body() != null) {
      visitStatement(node.body());
    }
  }

  private void visitChildren(ConstructorDeclaration node) {
    for (Parameter child : node.parameters()) {
      visitChildren(child);
    }
    if (node.initializer() != null) {
      visitChildren(node.initializer());
    }
    visitStatement(node.body());
  }

  private void visitChildren(PropertyDeclaration node) {
    visitTypeName(node.type());
    if (node.getter() != null) {
      visitChildren(node.getter());
    }
    if (node.setter() != null) {
      visitChildren(node.setter());
    }
    if (node.initializer() != null) {
      visitExpression(node.initializer());
    }
  }

  private void visitChildren(ClassTypeName node) {
    for (TypeName child : node.arguments()) {
      visitTypeName(child);
    }
  }

  private void visitChildren(ArrayTypeName node) {
    visitTypeName(node.element());
  }

  private void visitChildren(BlockStatement node) {
    for (Statement child : node.statements()) {
      visitStatement(child);
    }
  }

  private void visitChildren(LocalStatement node) {
    visitTypeName(node.type());
    for (Declarator child : node.declarators()) {
      visitChildren(child);
    }
  }

  private void visitChildren(FunctionStatement node) {
    visitMember(node.function());
  }

  private void visitChildren(ExpressionStatement node) {
    visitExpression(node.expression());
  }

  private void visitChildren(IfStatement node) {
    for (IfBranch child : node.branches()) {
      visitChildren(child);
    }
    if (node.otherwise() != null) {
      visitStatement(node.otherwise());
    }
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
    for (Statement child : node.initializers()) {
      visitStatement(child);
    }
    if (node.condition() != null) {
      visitExpression(node.condition());
    }
    for (Statement child : node.updates()) {
      visitStatement(child);
    }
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
      visitChildren(child);
    }
  }

  private void visitChildren(ReturnStatement node) {
    if (node.value() != null) {
      visitExpression(node.value());
    }
  }

  private void visitChildren(ResultStatement node) {
    visitExpression(node.value());
  }

  private void visitChildren(ThrowStatement node) {
    if (node.exception() != null) {
      visitExpression(node.exception());
    }
  }

  private void visitChildren(TryStatement node) {
    visitStatement(node.body());
    for (CatchClause child : node.catches()) {
      visitChildren(child);
    }
    if (node.finallyBlock() != null) {
      visitStatement(node.finallyBlock());
    }
  }

  private void visitChildren(InterpolatedExpression node) {
    for (InterpolationPart child : node.parts()) {
      visitChildren(child);
    }
  }

  private void visitChildren(TypeExpression node) {
    visitTypeName(node.type());
  }

  private void visitChildren(ParenthesizedExpression node) {
    visitExpression(node.inner());
  }

  private void visitChildren(MemberExpression node) {
    visitExpression(node.target());
  }

  private void visitChildren(IndexExpression node) {
    visitExpression(node.target());
    visitExpression(node.index());
  }

  private void visitChildren(CallExpression node) {
    visitExpression(node.callee());
    for (Expression child : node.arguments()) {
      visitExpression(child);
    }
  }

  private void visitChildren(NewObjectExpression node) {
    visitTypeName(node.type());
    for (Expression child : node.arguments()) {
      visitExpression(child);
    }
    for (InitializerEntry child : node.entries()) {
      visitChildren(child);
    }
  }

  private void visitChildren(NewArrayExpression node) {
    if (node.element() != null) {
      visitTypeName(node.element());
    }
    if (node.size() != null) {
      visitExpression(node.size());
    }
    if (node.elements() != null) {
      visitExpression(node.elements());
    }
  }

  private void visitChildren(ArrayLiteralExpression node) {
    for (Expression child : node.elements()) {
      visitExpression(child);
    }
  }

  private void visitChildren(UnaryExpression node) {
    visitExpression(node.operand());
  }

  private void visitChildren(BinaryExpression node) {
    visitExpression(node.first());
    for (Operation child : node.operations()) {
      visitChildren(child);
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
}
