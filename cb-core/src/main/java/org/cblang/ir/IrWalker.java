package org.cblang.ir;

/**
 * Visits every node of a tree, in source order. Override a method to look at nodes, and call {@code
 * super} to go on to their children. A subclass keeps working when later releases add node kinds.
 */
public abstract class IrWalker {
  /** Makes a walker. */
  protected IrWalker() {}

  /** Visits a program. */
  public final void walk(IrProgram program) {
    for (IrClass type : program.classes()) {
      visitClass(type);
    }
  }

  /** Visits a class; by default, its children. */
  protected void visitClass(IrClass node) {
    for (IrMethod child : node.methods()) {
      visitMethod(child);
    }
    if (node.staticInitializer() != null) {
      visitMethod(node.staticInitializer());
    }
  }

  /** Visits a method; by default, its children. */
  protected void visitMethod(IrMethod node) {
    if (node.body() != null) {
      visitStatement(node.body());
    }
  }

  /** Visits a statement; by default, its children. */
  protected void visitStatement(IrStatement node) {
    switch (node.kind()) {
      case BLOCK -> visitChildren((IrBlock) node);
      case DECLARE -> visitChildren((IrDeclare) node);
      case EVALUATE -> visitChildren((IrEvaluate) node);
      case IF -> visitChildren((IrIf) node);
      case LOOP -> visitChildren((IrLoop) node);
      case SWITCH -> visitChildren((IrSwitch) node);
      case LABELED -> visitChildren((IrLabeled) node);
      case RETURN -> visitChildren((IrReturn) node);
      case THROW -> visitChildren((IrThrow) node);
      case TRY -> visitChildren((IrTry) node);
      case BREAK, CONTINUE -> {}
    }
  }

  /** Visits an expression; by default, its children. */
  protected void visitExpression(IrExpression node) {
    switch (node.kind()) {
      case SET_LOCAL -> visitChildren((IrSetLocal) node);
      case GET_FIELD -> visitChildren((IrGetField) node);
      case SET_FIELD -> visitChildren((IrSetField) node);
      case GET_ELEMENT -> visitChildren((IrGetElement) node);
      case SET_ELEMENT -> visitChildren((IrSetElement) node);
      case SET_GLOBAL -> visitChildren((IrSetGlobal) node);
      case LENGTH -> visitChildren((IrLength) node);
      case UNARY -> visitChildren((IrUnary) node);
      case BINARY -> visitChildren((IrBinary) node);
      case CONDITIONAL -> visitChildren((IrConditional) node);
      case CONVERT -> visitChildren((IrConvert) node);
      case TYPE_TEST -> visitChildren((IrTypeTest) node);
      case CONCAT -> visitChildren((IrConcat) node);
      case CALL -> visitChildren((IrCall) node);
      case NEW -> visitChildren((IrNew) node);
      case NEW_ARRAY -> visitChildren((IrNewArray) node);
      case ARRAY_OF -> visitChildren((IrArrayOf) node);
      case SEQUENCE -> visitChildren((IrSequence) node);
      case CONSTANT, THIS, GET_LOCAL, GET_GLOBAL -> {}
    }
  }

  private void visitChildren(IrBranch node) {
    visitExpression(node.condition());
    visitStatement(node.body());
  }

  private void visitChildren(IrCase node) {
    visitStatement(node.body());
  }

  private void visitChildren(IrCatch node) {
    visitStatement(node.body());
  }

  private void visitChildren(IrBlock node) {
    for (IrStatement child : node.statements()) {
      visitStatement(child);
    }
  }

  private void visitChildren(IrDeclare node) {
    if (node.initializer() != null) {
      visitExpression(node.initializer());
    }
  }

  private void visitChildren(IrEvaluate node) {
    visitExpression(node.expression());
  }

  private void visitChildren(IrIf node) {
    for (IrBranch child : node.branches()) {
      visitChildren(child);
    }
    if (node.otherwise() != null) {
      visitStatement(node.otherwise());
    }
  }

  private void visitChildren(IrLoop node) {
    if (node.condition() != null) {
      visitExpression(node.condition());
    }
    visitStatement(node.body());
    if (node.update() != null) {
      visitStatement(node.update());
    }
  }

  private void visitChildren(IrSwitch node) {
    visitExpression(node.value());
    for (IrCase child : node.cases()) {
      visitChildren(child);
    }
    if (node.otherwise() != null) {
      visitStatement(node.otherwise());
    }
  }

  private void visitChildren(IrLabeled node) {
    visitStatement(node.body());
  }

  private void visitChildren(IrReturn node) {
    if (node.value() != null) {
      visitExpression(node.value());
    }
  }

  private void visitChildren(IrThrow node) {
    visitExpression(node.exception());
  }

  private void visitChildren(IrTry node) {
    visitStatement(node.body());
    for (IrCatch child : node.catches()) {
      visitChildren(child);
    }
    if (node.finallyBlock() != null) {
      visitStatement(node.finallyBlock());
    }
  }

  private void visitChildren(IrSetLocal node) {
    visitExpression(node.value());
  }

  private void visitChildren(IrGetField node) {
    if (node.receiver() != null) {
      visitExpression(node.receiver());
    }
  }

  private void visitChildren(IrSetField node) {
    if (node.receiver() != null) {
      visitExpression(node.receiver());
    }
    visitExpression(node.value());
  }

  private void visitChildren(IrGetElement node) {
    visitExpression(node.array());
    visitExpression(node.index());
  }

  private void visitChildren(IrSetElement node) {
    visitExpression(node.array());
    visitExpression(node.index());
    visitExpression(node.value());
  }

  private void visitChildren(IrSetGlobal node) {
    visitExpression(node.value());
  }

  private void visitChildren(IrLength node) {
    visitExpression(node.array());
  }

  private void visitChildren(IrUnary node) {
    visitExpression(node.operand());
  }

  private void visitChildren(IrBinary node) {
    visitExpression(node.left());
    visitExpression(node.right());
  }

  private void visitChildren(IrConditional node) {
    visitExpression(node.condition());
    visitExpression(node.whenTrue());
    visitExpression(node.whenFalse());
  }

  private void visitChildren(IrConvert node) {
    visitExpression(node.operand());
  }

  private void visitChildren(IrTypeTest node) {
    visitExpression(node.operand());
  }

  private void visitChildren(IrConcat node) {
    for (IrExpression child : node.parts()) {
      visitExpression(child);
    }
  }

  private void visitChildren(IrCall node) {
    if (node.receiver() != null) {
      visitExpression(node.receiver());
    }
    for (IrExpression child : node.arguments()) {
      visitExpression(child);
    }
  }

  private void visitChildren(IrNew node) {
    for (IrExpression child : node.arguments()) {
      visitExpression(child);
    }
  }

  private void visitChildren(IrNewArray node) {
    visitExpression(node.length());
  }

  private void visitChildren(IrArrayOf node) {
    for (IrExpression child : node.elements()) {
      visitExpression(child);
    }
  }

  private void visitChildren(IrSequence node) {
    for (IrStatement child : node.statements()) {
      visitStatement(child);
    }
    visitExpression(node.result());
  }
}
