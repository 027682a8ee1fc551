package org.cblang.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBranch;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrCase;
import org.cblang.ir.IrConditional;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrContinue;
import org.cblang.ir.IrConversion;
import org.cblang.ir.IrConvert;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrIf;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrRewriter;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrSwitch;
import org.cblang.ir.IrThis;
import org.cblang.ir.IrThrow;
import org.cblang.ir.IrUnary;
import org.cblang.phase.Optimizer;
import org.jspecify.annotations.Nullable;

/**
 * Removes what can never run or has no effect: the branches and cases that a constant rules out,
 * loops that never start, statements after a jump, and values that are computed safely and dropped.
 * Assignments stay, so that a debugger shows every local. Immutable and thread-safe.
 */
public final class DeadCodeRemover implements Optimizer {
  /** Makes the pass. */
  public DeadCodeRemover() {}

  @Override
  public IrProgram optimize(IrProgram program, DiagnosticSink diagnostics) {
    return new Pruning().rewrite(program);
  }

  private static final class Pruning extends IrRewriter {
    @Override
    protected IrStatement rewriteStatement(IrStatement node) {
      return prune(super.rewriteStatement(node));
    }

    @Override
    protected IrExpression rewriteExpression(IrExpression node) {
      return prune(super.rewriteExpression(node));
    }
  }

  /** Prunes a statement whose children have been pruned. */
  static IrStatement prune(IrStatement node) {
    if (node instanceof IrBlock block) {
      return pruneBlock(block);
    }
    if (node instanceof IrIf choice) {
      return pruneIf(choice);
    }
    if (node instanceof IrSwitch choice && choice.value() instanceof IrConstant value) {
      return chosenCase(choice, value);
    }
    if (node instanceof IrLoop loop && !loop.bodyFirst() && is(false, loop.condition())) {
      return nothing(loop);
    }
    return node;
  }

  static IrExpression prune(IrExpression node) {
    if (node instanceof IrConditional choice && choice.condition() instanceof IrConstant) {
      IrExpression chosen = is(true, choice.condition()) ? choice.whenTrue() : choice.whenFalse();
      return chosen.type().equals(choice.type())
          ? chosen
          : new IrConvert(choice.span(), choice.type(), IrConversion.UPCAST, chosen);
    }
    if (node instanceof IrBinary binary && binary.operator().isShortCircuit()) {
      boolean neutral = binary.operator() == IrBinaryOperator.AND_ALSO;
      if (is(neutral, binary.left())) {
        return binary.right();
      }
      return is(!neutral, binary.left()) || is(neutral, binary.right()) ? binary.left() : binary;
    }
    return node;
  }

  private static IrBlock pruneBlock(IrBlock block) {
    List<IrStatement> statements = block.statements();
    List<IrStatement> kept = null;
    boolean reachable = true;
    for (int i = 0; i < statements.size(); i++) {
      IrStatement statement = statements.get(i);
      if (reachable && !isIdle(statement)) {
        if (kept != null) {
          kept.add(statement);
        }
        reachable = i == statements.size() - 1 || mayComplete(statement);
      } else if (kept == null) {
        kept = new ArrayList<>(statements.subList(0, i));
      }
    }
    return kept == null ? block : new IrBlock(block.span(), kept);
  }

  private static IrStatement pruneIf(IrIf node) {
    if (node.branches().size() == 1
        && !(node.branches().get(0).condition() instanceof IrConstant)) {
      return node;
    }
    List<IrBranch> open = new ArrayList<>();
    IrBlock otherwise = node.otherwise();
    for (IrBranch branch : node.branches()) {
      if (is(true, branch.condition())) {
        otherwise = branch.body();
        break;
      }
      if (!is(false, branch.condition())) {
        open.add(branch);
      }
    }
    if (open.isEmpty()) {
      return otherwise == null ? nothing(node) : otherwise;
    }
    return open.size() == node.branches().size() ? node : new IrIf(node.span(), open, otherwise);
  }

  private static IrBlock chosenCase(IrSwitch node, IrConstant value) {
    for (IrCase section : node.cases()) {
      for (IrConstant candidate : section.values()) {
        if (Objects.equals(candidate.value(), value.value())) {
          return section.body();
        }
      }
    }
    return node.otherwise() == null ? nothing(node) : node.otherwise();
  }

  /** Tells whether what follows a pruned statement may run; true when in doubt. */
  private static boolean mayComplete(IrStatement node) {
    if (node instanceof IrBlock block) {
      List<IrStatement> statements = block.statements();
      return statements.isEmpty() || mayComplete(statements.get(statements.size() - 1));
    }
    if (node instanceof IrIf choice && choice.otherwise() != null) {
      for (IrBranch branch : choice.branches()) {
        if (mayComplete(branch.body())) {
          return true;
        }
      }
      return mayComplete(choice.otherwise());
    }
    return !(node instanceof IrReturn
        || node instanceof IrThrow
        || node instanceof IrBreak
        || node instanceof IrContinue);
  }

  private static boolean isIdle(IrStatement node) {
    return node instanceof IrBlock block
        ? block.statements().isEmpty()
        : node instanceof IrEvaluate evaluate && isIdle(evaluate.expression());
  }

  private static boolean isIdle(IrExpression node) {
    if (node instanceof IrBinary binary) {
      boolean divides =
          switch (binary.operator()) {
            case DIVIDE, REMAINDER, WRAPPING_DIVIDE, WRAPPING_REMAINDER -> true;
            default -> false;
          };
      return !divides && isIdle(binary.left()) && isIdle(binary.right());
    }
    return node instanceof IrUnary unary
        ? isIdle(unary.operand())
        : node instanceof IrConstant || node instanceof IrGetLocal || node instanceof IrThis;
  }

  private static boolean is(boolean truth, @Nullable IrExpression node) {
    return node instanceof IrConstant constant
        && constant.value() instanceof Boolean value
        && value == truth;
  }

  private static IrBlock nothing(IrStatement replaced) {
    return new IrBlock(replaced.span(), List.of());
  }
}
