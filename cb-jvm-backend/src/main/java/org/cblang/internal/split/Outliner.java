package org.cblang.internal.split;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrCase;
import org.cblang.ir.IrContinue;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLabeled;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrNode;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrRewriter;
import org.cblang.ir.IrSequence;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrSwitch;
import org.cblang.ir.IrThis;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.ClassSymbol;
import org.cblang.symbol.ClassType;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;
import org.cblang.symbol.Modifier;
import org.cblang.symbol.Type;

/**
 * Moves code into a new method and gives back the call that takes its place. The code still names
 * the locals that it leaves behind, until {@link SharedLocals} has run.
 */
final class Outliner {
  private final ClassType owner;
  private final String prefix;
  private final int firstNumber;
  private final Frame frame;
  private final List<IrMethod> parts = new ArrayList<>();
  private final Set<IrNode> calls = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean thisAllowed = true;

  Outliner(ClassSymbol owner, String methodName, int firstNumber, Frame frame) {
    this.owner = ClassType.of(owner);
    this.prefix = methodName.replace(".", "") + "$part";
    this.firstNumber = firstNumber;
    this.frame = frame;
  }

  List<IrMethod> parts() {
    return parts;
  }

  /** Says whether code that uses {@code this} may move. If not, it is given back as it is. */
  void allowThis(boolean allowed) {
    thisAllowed = allowed;
  }

  /** Tells whether a node is nothing but what this class gave back for moved code. */
  boolean isCall(IrNode node) {
    return calls.contains(
        node instanceof IrBlock block && block.statements().size() == 1
            ? block.statements().get(0)
            : node);
  }

  IrExpression expression(IrExpression node) {
    Span span = node.span();
    Escapes escapes = new Escapes();
    escapes.rewriteExpression(node);
    if (escapes.usesThis && !thisAllowed) {
      return node;
    }
    IrStatement body =
        node.type() == BuiltinType.VOID ? new IrEvaluate(span, node) : new IrReturn(span, node);
    if (node.type() == BuiltinType.NULL) {
      // No method can have this result type.
      IrExpression call = call(Nodes.block(body), BuiltinType.OBJECT, escapes.usesThis);
      return new IrSequence(
          span, List.of(new IrEvaluate(span, call)), Nodes.zero(span, BuiltinType.NULL));
    }
    return call(Nodes.block(body), node.type(), escapes.usesThis);
  }

  /** A part that jumps out returns the jump's number, and its caller then makes that jump. */
  List<IrStatement> statements(List<IrStatement> nodes) {
    if (nodes.size() == 1 && isCall(nodes.get(0))) {
      return nodes;
    }
    Span span = nodes.get(0).span();
    Escapes escapes = new Escapes();
    IrBlock body = (IrBlock) escapes.rewriteStatement(new IrBlock(span, nodes));
    if (escapes.usesThis && !thisAllowed) {
      return nodes;
    }
    IrStatement replacement =
        escapes.cases.isEmpty()
            ? new IrEvaluate(span, call(body, BuiltinType.VOID, escapes.usesThis))
            : new IrSwitch(
                span, call(body, BuiltinType.INT, escapes.usesThis), escapes.cases, null);
    calls.add(replacement);
    return List.of(replacement);
  }

  private IrExpression call(IrBlock body, Type result, boolean usesThis) {
    Span span = body.span();
    List<LocalSymbol> arrays = frame.arrays();
    MethodSymbol symbol =
        MethodSymbol.builder(owner, prefix + (firstNumber + parts.size() + 1))
            .modifiers(
                usesThis
                    ? Set.of(Modifier.PRIVATE, Modifier.SYNTHETIC)
                    : Set.of(Modifier.PRIVATE, Modifier.SYNTHETIC, Modifier.STATIC))
            .signature(arrays.stream().map(LocalSymbol::type).toList(), result)
            .build();
    parts.add(new IrMethod(span, symbol, arrays, body));
    List<IrExpression> arguments =
        arrays.stream().<IrExpression>map(array -> new IrGetLocal(span, array)).toList();
    IrExpression call =
        new IrCall(span, usesThis ? new IrThis(span, owner) : null, symbol, arguments, usesThis);
    calls.add(call);
    return call;
  }

  /** Turns the jumps that leave some code into returns, and notes whether it needs {@code this}. */
  private static final class Escapes extends IrRewriter {
    private record Jump(IrStatement.Kind kind, IrLabel target) {}

    private final Set<IrLabel> ownLabels = new HashSet<>();
    private final Map<Jump, Integer> numbers = new HashMap<>();
    private final List<IrCase> cases = new ArrayList<>();
    private boolean usesThis;

    @Override
    protected IrStatement rewriteStatement(IrStatement node) {
      if (node instanceof IrBreak jump) {
        return redirect(jump, jump.target());
      }
      if (node instanceof IrContinue jump) {
        return redirect(jump, jump.target());
      }
      if (node instanceof IrLoop loop) {
        ownLabels.add(loop.label());
      } else if (node instanceof IrLabeled labeled) {
        ownLabels.add(labeled.label());
      }
      return super.rewriteStatement(node);
    }

    @Override
    protected IrExpression rewriteExpression(IrExpression node) {
      usesThis |= node instanceof IrThis;
      return super.rewriteExpression(node);
    }

    /** Numbers start at 1, because a method that reaches its end returns 0. */
    private IrStatement redirect(IrStatement jump, IrLabel target) {
      if (ownLabels.contains(target)) {
        return jump;
      }
      Span span = jump.span();
      int number =
          numbers.computeIfAbsent(new Jump(jump.kind(), target), unused -> cases.size() + 1);
      if (number > cases.size()) {
        cases.add(new IrCase(span, List.of(Nodes.integer(span, number)), Nodes.block(jump)));
      }
      return new IrReturn(span, Nodes.integer(span, number));
    }
  }
}
