package org.cblang.optimize;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.types.Types;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBranch;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrCase;
import org.cblang.ir.IrCatch;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrContinue;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrIf;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLabeled;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrNode;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrSequence;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrSwitch;
import org.cblang.ir.IrThis;
import org.cblang.ir.IrThrow;
import org.cblang.ir.IrTry;
import org.cblang.ir.IrWalker;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MemberSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Checks the statements, scopes and jumps of one method. */
final class MethodVerifier extends IrWalker {
  private final ClassSymbol owner;
  private final IrMethod method;
  private final Violations violations;
  private final ExpressionVerifier expressions;
  private final Set<LocalSymbol> declared = new HashSet<>();
  private final Set<LocalSymbol> inScope = new HashSet<>();

  /** The statement that each label within reach of a jump belongs to. */
  private Map<IrLabel, IrStatement> targets = new HashMap<>();

  private boolean inFinally;

  MethodVerifier(
      ClassSymbol owner, IrMethod method, Set<MemberSymbol> members, Violations violations) {
    this.owner = owner;
    this.method = method;
    this.violations = violations;
    this.expressions = new ExpressionVerifier(members, violations);
  }

  void verify() {
    List<Type> signature = method.symbol().erasedParameterTypes();
    boolean matches = signature.size() == method.parameters().size();
    for (int i = 0; i < method.parameters().size(); i++) {
      LocalSymbol parameter = method.parameters().get(i);
      matches = matches && Types.isErasedSubtype(signature.get(i), parameter.type());
      declare(method, parameter);
    }
    violations.require(matches, method, "the parameters do not match the signature");
    if (method.body() == null) {
      violations.require(
          owner.isInterface() || method.symbol().modifiers().contains(Modifier.ABSTRACT),
          method,
          "a method that is not abstract needs a body");
      return;
    }
    if (method.symbol().isConstructor() && owner.superclass() != null) {
      violations.require(
          method.body().statements().stream().filter(MethodVerifier::callsConstructor).count() == 1,
          method,
          "a constructor must call one other in its outermost block");
    }
    try {
      visitStatement(method.body());
    } catch (ExpressionVerifier.UntypedException reported) {
      violations.add(method, "the rest of " + method.symbol() + " was not checked");
    }
  }

  private static boolean callsConstructor(IrStatement node) {
    return node instanceof IrEvaluate evaluate
        && evaluate.expression() instanceof IrCall call
        && call.method().isConstructor();
  }

  @Override
  protected void visitStatement(IrStatement node) {
    if (node instanceof IrTry guarded) {
      visitTry(guarded);
      return;
    }
    IrLabel label =
        node instanceof IrLoop loop
            ? loop.label()
            : node instanceof IrLabeled labeled ? labeled.label() : null;
    if (label != null) {
      violations.require(
          targets.put(label, node) == null, node, "an enclosing statement has the same label");
    }
    super.visitStatement(node);
    targets.remove(label);
    switch (node.kind()) {
      case BLOCK -> endScope(((IrBlock) node).statements());
      case DECLARE -> checkDeclare((IrDeclare) node);
      case IF -> checkIf((IrIf) node);
      case LOOP -> checkIfPresent(((IrLoop) node).condition(), BuiltinType.BOOL);
      case SWITCH -> checkSwitch((IrSwitch) node);
      case BREAK ->
          violations.require(
              targets.containsKey(((IrBreak) node).target()),
              node,
              "the break's target is out of reach");
      case CONTINUE ->
          violations.require(
              targets.get(((IrContinue) node).target()) instanceof IrLoop,
              node,
              "the continue's loop is out of reach");
      case RETURN -> checkReturn((IrReturn) node);
      case THROW ->
          violations.require(
              ((IrThrow) node).exception().type().isReference(),
              node,
              "only an exception can be thrown");
      case EVALUATE, LABELED, TRY -> {}
    }
  }

  private void visitTry(IrTry node) {
    visitStatement(node.body());
    for (IrCatch handler : node.catches()) {
      violations.require(
          handler.exception().type() instanceof ClassType, handler, "only a class can be caught");
      declare(handler, handler.exception());
      visitStatement(handler.body());
      inScope.remove(handler.exception());
    }
    if (node.finallyBlock() != null) {
      Map<IrLabel, IrStatement> outerTargets = targets;
      boolean wasInFinally = inFinally;
      targets = new HashMap<>();
      inFinally = true;
      visitStatement(node.finallyBlock());
      targets = outerTargets;
      inFinally = wasInFinally;
    }
  }

  @Override
  protected void visitExpression(IrExpression node) {
    super.visitExpression(node);
    if (node instanceof IrGetLocal get) {
      checkInScope(node, get.local());
    } else if (node instanceof IrSetLocal set) {
      checkInScope(node, set.local());
    } else if (node instanceof IrThis) {
      violations.require(!method.symbol().isStatic(), node, "a static method has no 'this'");
      violations.require(
          Types.isErasedSubtype(ClassType.of(owner), node.type()),
          node,
          "'this' has the wrong type");
    } else if (node instanceof IrSequence sequence) {
      for (IrStatement step : sequence.statements()) {
        violations.require(
            step instanceof IrDeclare || step instanceof IrEvaluate,
            step,
            "a sequence may only declare and evaluate");
      }
      endScope(sequence.statements());
    }
    expressions.check(node);
  }

  private void checkDeclare(IrDeclare node) {
    checkIfPresent(node.initializer(), node.local().type());
    declare(node, node.local());
  }

  private void checkIf(IrIf node) {
    violations.require(!node.branches().isEmpty(), node, "an 'if' needs a branch");
    for (IrBranch branch : node.branches()) {
      violations.requireFits(branch.condition(), BuiltinType.BOOL);
    }
  }

  private void checkSwitch(IrSwitch node) {
    Type type = node.value().type();
    violations.require(
        type == BuiltinType.INT || type == BuiltinType.LONG || type == BuiltinType.STRING,
        node,
        "a switch needs an int, a long or a string");
    Set<@Nullable Object> seen = new HashSet<>();
    for (IrCase section : node.cases()) {
      for (IrConstant value : section.values()) {
        violations.requireFits(value, type);
        violations.require(seen.add(value.value()), value, "two cases have the same value");
      }
    }
  }

  private void checkReturn(IrReturn node) {
    Type result = method.symbol().erasedResultType();
    violations.require(!inFinally, node, "a return leaves a finally block");
    if ((node.value() == null) != (result == BuiltinType.VOID)) {
      violations.add(node, "the return does not match the result type " + result);
    } else {
      checkIfPresent(node.value(), result);
    }
  }

  private void checkIfPresent(@Nullable IrExpression value, Type expected) {
    if (value != null) {
      violations.requireFits(value, expected);
    }
  }

  private void checkInScope(IrNode use, LocalSymbol local) {
    if (!inScope.contains(local)) {
      violations.add(use, "'" + local + "' is not in scope");
    }
  }

  private void declare(IrNode place, LocalSymbol local) {
    if (!declared.add(local)) {
      violations.add(place, "'" + local + "' is declared twice");
    }
    if (local.type() == BuiltinType.VOID || local.type() == BuiltinType.ERROR) {
      violations.add(place, "'" + local + "' has the type " + local.type());
    }
    inScope.add(local);
  }

  private void endScope(List<IrStatement> statements) {
    for (IrStatement statement : statements) {
      if (statement instanceof IrDeclare declare) {
        inScope.remove(declare.local());
      }
    }
  }
}
