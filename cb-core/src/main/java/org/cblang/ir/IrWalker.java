package org.cblang.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Visits every node of a tree, in source order. Override a method to look at nodes, and call {@code
 * super} to go on to their children. A subclass keeps working when later releases add node kinds.
 * This class has no state, so a subclass is as thread-safe as its own fields are.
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
      case BLOCK -> visitStatements(((IrBlock) node).statements());
      case DECLARE -> visitOptional(((IrDeclare) node).initializer());
      case EVALUATE -> visitExpression(((IrEvaluate) node).expression());
      case IF -> visitChildren((IrIf) node);
      case LOOP -> visitChildren((IrLoop) node);
      case SWITCH -> visitChildren((IrSwitch) node);
      case LABELED -> visitStatement(((IrLabeled) node).body());
      case RETURN -> visitOptional(((IrReturn) node).value());
      case THROW -> visitExpression(((IrThrow) node).exception());
      case TRY -> visitChildren((IrTry) node);
      case BREAK, CONTINUE -> {}
    }
  }

  /** Visits an expression; by default, its children. */
  protected void visitExpression(IrExpression node) {
    switch (node.kind()) {
      case SET_LOCAL -> visitExpression(((IrSetLocal) node).value());
      case GET_FIELD -> visitOptional(((IrGetField) node).receiver());
      case SET_FIELD -> visitChildren((IrSetField) node);
      case GET_ELEMENT -> visitChildren((IrGetElement) node);
      case SET_ELEMENT -> visitChildren((IrSetElement) node);
      case SET_GLOBAL -> visitExpression(((IrSetGlobal) node).value());
      case LENGTH -> visitExpression(((IrLength) node).array());
      case UNARY -> visitExpression(((IrUnary) node).operand());
      case BINARY -> visitChildren((IrBinary) node);
      case CONDITIONAL -> visitChildren((IrConditional) node);
      case CONVERT -> visitExpression(((IrConvert) node).operand());
      case TYPE_TEST -> visitExpression(((IrTypeTest) node).operand());
      case CONCAT -> visitExpressions(((IrConcat) node).parts());
      case CALL -> visitChildren((IrCall) node);
      case NEW -> visitExpressions(((IrNew) node).arguments());
      case NEW_ARRAY -> visitExpression(((IrNewArray) node).length());
      case ARRAY_OF -> visitExpressions(((IrArrayOf) node).elements());
      case SEQUENCE -> visitChildren((IrSequence) node);
      case CONSTANT, THIS, GET_LOCAL, GET_GLOBAL -> {}
    }
  }

  private void visitChildren(IrIf node) {
    for (int i = 0; i < node.branches().size(); i++) {
      visitExpression(node.branches().get(i).condition());
      visitStatement(node.branches().get(i).body());
    }
    visitOptional(node.otherwise());
  }

  private void visitChildren(IrLoop node) {
    visitOptional(node.condition());
    visitStatement(node.body());
    visitOptional(node.update());
  }

  private void visitChildren(IrSwitch node) {
    visitExpression(node.value());
    for (IrCase section : node.cases()) {
      visitStatement(section.body());
    }
    visitOptional(node.otherwise());
  }

  private void visitChildren(IrTry node) {
    visitStatement(node.body());
    for (IrCatch handler : node.catches()) {
      visitStatement(handler.body());
    }
    visitOptional(node.finallyBlock());
  }

  private void visitChildren(IrSetField node) {
    visitOptional(node.receiver());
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

  private void visitChildren(IrBinary node) {
    visitExpression(node.left());
    visitExpression(node.right());
  }

  private void visitChildren(IrConditional node) {
    visitExpression(node.condition());
    visitExpression(node.whenTrue());
    visitExpression(node.whenFalse());
  }

  private void visitChildren(IrCall node) {
    visitOptional(node.receiver());
    visitExpressions(node.arguments());
  }

  private void visitChildren(IrSequence node) {
    visitStatements(node.statements());
    visitExpression(node.result());
  }

  private void visitOptional(@Nullable IrExpression node) {
    if (node != null) {
      visitExpression(node);
    }
  }

  private void visitOptional(@Nullable IrBlock node) {
    if (node != null) {
      visitStatement(node);
    }
  }

  // Loops by index: the JIT cannot remove an iterator from a loop that recurses.

  private void visitStatements(List<IrStatement> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      visitStatement(nodes.get(i));
    }
  }

  private void visitExpressions(List<IrExpression> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      visitExpression(nodes.get(i));
    }
  }
}
