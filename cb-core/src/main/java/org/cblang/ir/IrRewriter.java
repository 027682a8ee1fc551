package org.cblang.ir;

import java.util.List;
import org.cblang.internal.trees.Rewriting;

/**
 * Makes a changed copy of a tree, which shares every subtree that did not change. Override a
 * method, call {@code super} to rewrite the children, and return the node or its replacement. A
 * subclass keeps working when later releases add node kinds. This class has no state, so a subclass
 * is as thread-safe as its own fields are.
 */
@SuppressWarnings("ReferenceEquality") // An unchanged subtree is the very same object.
public abstract class IrRewriter {
  /** Makes a rewriter. */
  protected IrRewriter() {}

  /** Rewrites a program. */
  public final IrProgram rewrite(IrProgram program) {
    List<IrClass> classes = rewriteAll(program.classes());
    return classes == program.classes() ? program : program.withClasses(classes);
  }

  /** Rewrites a class; by default, its children. */
  protected IrClass rewriteClass(IrClass node) {
    List<IrMethod> methods = rewriteAll(node.methods());
    IrMethod staticInitializer =
        node.staticInitializer() == null ? null : rewriteMethod(node.staticInitializer());
    return methods == node.methods() && staticInitializer == node.staticInitializer()
        ? node
        : node.withMethods(methods).withStaticInitializer(staticInitializer);
  }

  /** Rewrites a method; by default, its children. */
  protected IrMethod rewriteMethod(IrMethod node) {
    IrBlock body = node.body() == null ? null : rewriteAsBlock(node.body());
    return body == node.body() ? node : node.withBody(body);
  }

  /** Rewrites a statement; by default, its children. */
  protected IrStatement rewriteStatement(IrStatement node) {
    return switch (node.kind()) {
      case BLOCK -> rewriteChildren((IrBlock) node);
      case DECLARE -> rewriteChildren((IrDeclare) node);
      case EVALUATE -> rewriteChildren((IrEvaluate) node);
      case IF -> rewriteChildren((IrIf) node);
      case LOOP -> rewriteChildren((IrLoop) node);
      case SWITCH -> rewriteChildren((IrSwitch) node);
      case LABELED -> rewriteChildren((IrLabeled) node);
      case RETURN -> rewriteChildren((IrReturn) node);
      case THROW -> rewriteChildren((IrThrow) node);
      case TRY -> rewriteChildren((IrTry) node);
      case BREAK, CONTINUE -> node;
    };
  }

  /** Rewrites an expression; by default, its children. */
  protected IrExpression rewriteExpression(IrExpression node) {
    return switch (node.kind()) {
      case SET_LOCAL -> rewriteChildren((IrSetLocal) node);
      case GET_FIELD -> rewriteChildren((IrGetField) node);
      case SET_FIELD -> rewriteChildren((IrSetField) node);
      case GET_ELEMENT -> rewriteChildren((IrGetElement) node);
      case SET_ELEMENT -> rewriteChildren((IrSetElement) node);
      case SET_GLOBAL -> rewriteChildren((IrSetGlobal) node);
      case LENGTH -> rewriteChildren((IrLength) node);
      case UNARY -> rewriteChildren((IrUnary) node);
      case BINARY -> rewriteChildren((IrBinary) node);
      case CONDITIONAL -> rewriteChildren((IrConditional) node);
      case CONVERT -> rewriteChildren((IrConvert) node);
      case TYPE_TEST -> rewriteChildren((IrTypeTest) node);
      case CONCAT -> rewriteChildren((IrConcat) node);
      case CALL -> rewriteChildren((IrCall) node);
      case NEW -> rewriteChildren((IrNew) node);
      case NEW_ARRAY -> rewriteChildren((IrNewArray) node);
      case ARRAY_OF -> rewriteChildren((IrArrayOf) node);
      case SEQUENCE -> rewriteChildren((IrSequence) node);
      case CONSTANT, THIS, GET_LOCAL, GET_GLOBAL -> node;
    };
  }

  private IrBranch rewriteChildren(IrBranch node) {
    IrExpression condition = rewriteExpression(node.condition());
    IrBlock body = rewriteAsBlock(node.body());
    return condition == node.condition() && body == node.body()
        ? node
        : new IrBranch(node.span(), condition, body);
  }

  private IrCase rewriteChildren(IrCase node) {
    IrBlock body = rewriteAsBlock(node.body());
    return body == node.body() ? node : new IrCase(node.span(), node.values(), body);
  }

  private IrCatch rewriteChildren(IrCatch node) {
    IrBlock body = rewriteAsBlock(node.body());
    return body == node.body() ? node : new IrCatch(node.span(), node.exception(), body);
  }

  private IrBlock rewriteChildren(IrBlock node) {
    List<IrStatement> statements = rewriteStatements(node.statements());
    return statements == node.statements() ? node : new IrBlock(node.span(), statements);
  }

  private IrDeclare rewriteChildren(IrDeclare node) {
    IrExpression initializer =
        node.initializer() == null ? null : rewriteExpression(node.initializer());
    return initializer == node.initializer()
        ? node
        : new IrDeclare(node.span(), node.local(), initializer);
  }

  private IrEvaluate rewriteChildren(IrEvaluate node) {
    IrExpression expression = rewriteExpression(node.expression());
    return expression == node.expression() ? node : new IrEvaluate(node.span(), expression);
  }

  private IrIf rewriteChildren(IrIf node) {
    List<IrBranch> branches = rewriteAll(node.branches());
    IrBlock otherwise = node.otherwise() == null ? null : rewriteAsBlock(node.otherwise());
    return branches == node.branches() && otherwise == node.otherwise()
        ? node
        : new IrIf(node.span(), branches, otherwise);
  }

  private IrLoop rewriteChildren(IrLoop node) {
    IrExpression condition = node.condition() == null ? null : rewriteExpression(node.condition());
    IrBlock body = rewriteAsBlock(node.body());
    IrBlock update = node.update() == null ? null : rewriteAsBlock(node.update());
    return condition == node.condition() && body == node.body() && update == node.update()
        ? node
        : new IrLoop(node.span(), node.label(), condition, body, update, node.bodyFirst());
  }

  private IrSwitch rewriteChildren(IrSwitch node) {
    IrExpression value = rewriteExpression(node.value());
    List<IrCase> cases = rewriteAll(node.cases());
    IrBlock otherwise = node.otherwise() == null ? null : rewriteAsBlock(node.otherwise());
    return value == node.value() && cases == node.cases() && otherwise == node.otherwise()
        ? node
        : new IrSwitch(node.span(), value, cases, otherwise);
  }

  private IrLabeled rewriteChildren(IrLabeled node) {
    IrBlock body = rewriteAsBlock(node.body());
    return body == node.body() ? node : new IrLabeled(node.span(), node.label(), body);
  }

  private IrReturn rewriteChildren(IrReturn node) {
    IrExpression value = node.value() == null ? null : rewriteExpression(node.value());
    return value == node.value() ? node : new IrReturn(node.span(), value);
  }

  private IrThrow rewriteChildren(IrThrow node) {
    IrExpression exception = rewriteExpression(node.exception());
    return exception == node.exception()
        ? node
        : new IrThrow(node.span(), exception, node.rethrow());
  }

  private IrTry rewriteChildren(IrTry node) {
    IrBlock body = rewriteAsBlock(node.body());
    List<IrCatch> catches = rewriteAll(node.catches());
    IrBlock finallyBlock = node.finallyBlock() == null ? null : rewriteAsBlock(node.finallyBlock());
    return body == node.body() && catches == node.catches() && finallyBlock == node.finallyBlock()
        ? node
        : new IrTry(node.span(), body, catches, finallyBlock);
  }

  private IrSetLocal rewriteChildren(IrSetLocal node) {
    IrExpression value = rewriteExpression(node.value());
    return value == node.value() ? node : new IrSetLocal(node.span(), node.local(), value);
  }

  private IrGetField rewriteChildren(IrGetField node) {
    IrExpression receiver = node.receiver() == null ? null : rewriteExpression(node.receiver());
    return receiver == node.receiver() ? node : new IrGetField(node.span(), receiver, node.field());
  }

  private IrSetField rewriteChildren(IrSetField node) {
    IrExpression receiver = node.receiver() == null ? null : rewriteExpression(node.receiver());
    IrExpression value = rewriteExpression(node.value());
    return receiver == node.receiver() && value == node.value()
        ? node
        : new IrSetField(node.span(), receiver, node.field(), value);
  }

  private IrGetElement rewriteChildren(IrGetElement node) {
    IrExpression array = rewriteExpression(node.array());
    IrExpression index = rewriteExpression(node.index());
    return array == node.array() && index == node.index()
        ? node
        : new IrGetElement(node.span(), array, index);
  }

  private IrSetElement rewriteChildren(IrSetElement node) {
    IrExpression array = rewriteExpression(node.array());
    IrExpression index = rewriteExpression(node.index());
    IrExpression value = rewriteExpression(node.value());
    return array == node.array() && index == node.index() && value == node.value()
        ? node
        : new IrSetElement(node.span(), array, index, value);
  }

  private IrSetGlobal rewriteChildren(IrSetGlobal node) {
    IrExpression value = rewriteExpression(node.value());
    return value == node.value() ? node : new IrSetGlobal(node.span(), node.global(), value);
  }

  private IrLength rewriteChildren(IrLength node) {
    IrExpression array = rewriteExpression(node.array());
    return array == node.array() ? node : new IrLength(node.span(), array);
  }

  private IrUnary rewriteChildren(IrUnary node) {
    IrExpression operand = rewriteExpression(node.operand());
    return operand == node.operand()
        ? node
        : new IrUnary(node.span(), node.type(), node.operator(), operand);
  }

  private IrBinary rewriteChildren(IrBinary node) {
    IrExpression left = rewriteExpression(node.left());
    IrExpression right = rewriteExpression(node.right());
    return left == node.left() && right == node.right()
        ? node
        : new IrBinary(node.span(), node.type(), left, node.operator(), right);
  }

  private IrConditional rewriteChildren(IrConditional node) {
    IrExpression condition = rewriteExpression(node.condition());
    IrExpression whenTrue = rewriteExpression(node.whenTrue());
    IrExpression whenFalse = rewriteExpression(node.whenFalse());
    return condition == node.condition()
            && whenTrue == node.whenTrue()
            && whenFalse == node.whenFalse()
        ? node
        : new IrConditional(node.span(), node.type(), condition, whenTrue, whenFalse);
  }

  private IrConvert rewriteChildren(IrConvert node) {
    IrExpression operand = rewriteExpression(node.operand());
    return operand == node.operand()
        ? node
        : new IrConvert(node.span(), node.type(), node.conversion(), operand);
  }

  private IrTypeTest rewriteChildren(IrTypeTest node) {
    IrExpression operand = rewriteExpression(node.operand());
    return operand == node.operand() ? node : new IrTypeTest(node.span(), operand, node.tested());
  }

  private IrConcat rewriteChildren(IrConcat node) {
    List<IrExpression> parts = rewriteExpressions(node.parts());
    return parts == node.parts() ? node : new IrConcat(node.span(), parts);
  }

  private IrCall rewriteChildren(IrCall node) {
    IrExpression receiver = node.receiver() == null ? null : rewriteExpression(node.receiver());
    List<IrExpression> arguments = rewriteExpressions(node.arguments());
    return receiver == node.receiver() && arguments == node.arguments()
        ? node
        : new IrCall(node.span(), receiver, node.method(), arguments, node.exact());
  }

  private IrNew rewriteChildren(IrNew node) {
    List<IrExpression> arguments = rewriteExpressions(node.arguments());
    return arguments == node.arguments()
        ? node
        : new IrNew(node.span(), node.type(), node.constructor(), arguments);
  }

  private IrNewArray rewriteChildren(IrNewArray node) {
    IrExpression length = rewriteExpression(node.length());
    return length == node.length() ? node : new IrNewArray(node.span(), node.type(), length);
  }

  private IrArrayOf rewriteChildren(IrArrayOf node) {
    List<IrExpression> elements = rewriteExpressions(node.elements());
    return elements == node.elements() ? node : new IrArrayOf(node.span(), node.type(), elements);
  }

  private IrSequence rewriteChildren(IrSequence node) {
    List<IrStatement> statements = rewriteStatements(node.statements());
    IrExpression result = rewriteExpression(node.result());
    return statements == node.statements() && result == node.result()
        ? node
        : new IrSequence(node.span(), statements, result);
  }

  private IrBlock rewriteAsBlock(IrBlock node) {
    IrStatement result = rewriteStatement(node);
    return result instanceof IrBlock block ? block : new IrBlock(node.span(), List.of(result));
  }

  // Statements and expressions have loops of their own. Testing one node against two interfaces
  // thrashes a cache in its class, which all threads share.

  private List<IrStatement> rewriteStatements(List<IrStatement> nodes) {
    List<IrStatement> result = nodes;
    for (int i = 0; i < nodes.size(); i++) {
      result = Rewriting.replace(nodes, result, i, rewriteStatement(nodes.get(i)));
    }
    return result;
  }

  private List<IrExpression> rewriteExpressions(List<IrExpression> nodes) {
    List<IrExpression> result = nodes;
    for (int i = 0; i < nodes.size(); i++) {
      result = Rewriting.replace(nodes, result, i, rewriteExpression(nodes.get(i)));
    }
    return result;
  }

  @SuppressWarnings("unchecked") // Each kind of node is rewritten to its own kind.
  private <T> List<T> rewriteAll(List<T> nodes) {
    List<T> result = nodes;
    for (int i = 0; i < nodes.size(); i++) {
      result = Rewriting.replace(nodes, result, i, (T) rewritePart(nodes.get(i)));
    }
    return result;
  }

  private Object rewritePart(Object node) {
    if (node instanceof IrBranch child) {
      return rewriteChildren(child);
    }
    if (node instanceof IrMethod child) {
      return rewriteMethod(child);
    }
    if (node instanceof IrCase child) {
      return rewriteChildren(child);
    }
    return node instanceof IrCatch child ? rewriteChildren(child) : rewriteClass((IrClass) node);
  }
}
