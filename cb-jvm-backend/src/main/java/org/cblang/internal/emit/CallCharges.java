package org.cblang.internal.emit;

import java.util.List;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConditional;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrWalker;
import org.cblang.symbol.MethodSymbol;

/**
 * Charges the calls that one method makes of the program's methods, a step for each but a short
 * constructor.
 */
final class CallCharges {
  /** However many short calls a method makes, it runs only so much more without a clock. */
  private static final int MAX_UNTIMED_NODES = 2000;

  private static final int MAX_PREPAID_STATEMENTS = 4;

  private final Code code;
  private final ShortMethods shortMethods;
  private int untimedNodes = MAX_UNTIMED_NODES;

  /** How many calls have been charged ahead, and not yet emitted. */
  private int prepaid;

  CallCharges(Code code, ShortMethods shortMethods) {
    this.code = code;
    this.shortMethods = shortMethods;
  }

  /**
   * Charges at once the calls that a statement and the simple ones after it are sure to make, which
   * in a recursion halves the work of counting.
   */
  void prepay(List<IrStatement> statements, int from) {
    int calls = 0;
    long nodes = 0;
    int end = Math.min(statements.size(), from + MAX_PREPAID_STATEMENTS);
    for (int i = from; i < end && prepaid == 0; i++) {
      SureCalls next = new SureCalls(statements.get(i));
      if (next.count <= 0) {
        break;
      }
      calls += next.count;
      nodes += next.nodes;
      if (statements.get(i) instanceof IrReturn) {
        break;
      }
    }
    if (calls > 1) {
      code.line(statements.get(from).span());
      charge(calls, nodes);
      prepaid = calls;
    }
  }

  /** Tells whether a call is of a method of the program that is not short. */
  boolean looksAtClock(IrCall call) {
    return call.method().javaMember() == null
        && shortMethods.nodesOf(call.method(), call.exact()) == ShortMethods.NOT_SHORT;
  }

  void charge(MethodSymbol callee, boolean exact) {
    int nodes = shortMethods.nodesOf(callee, exact);
    if (prepaid > 0 && isPrepaid(callee, nodes)) {
      prepaid--;
    } else if (callee.isConstructor() && nodes <= untimedNodes) {
      // The object's bytes pay for setting it up.
      untimedNodes -= nodes;
    } else {
      charge(1, nodes);
    }
  }

  private static boolean isPrepaid(MethodSymbol callee, int nodes) {
    return Linkage.isWritten(callee)
        && (!callee.isConstructor() || nodes == ShortMethods.NOT_SHORT);
  }

  private void charge(int steps, long nodes) {
    boolean isUntimed = nodes <= untimedNodes;
    untimedNodes -= isUntimed ? (int) nodes : 0;
    code.pushBudget();
    code.push(steps);
    code.callVirtual(JvmTypes.BUDGET, isUntimed ? "shortSteps" : "fewSteps", "(I)V");
  }

  /** Counts the calls that can be paid ahead; the count is negative if any part may be skipped. */
  private final class SureCalls extends IrWalker {
    int count;
    long nodes;

    SureCalls(IrStatement statement) {
      if (isSimple(statement)) {
        visitStatement(statement);
      }
    }

    @Override
    protected void visitStatement(IrStatement node) {
      // A sequence may hold statements that skip or repeat their calls.
      count = isSimple(node) ? count : Integer.MIN_VALUE;
      super.visitStatement(node);
    }

    private static boolean isSimple(IrStatement node) {
      return node instanceof IrEvaluate || node instanceof IrReturn || node instanceof IrDeclare;
    }

    @Override
    protected void visitExpression(IrExpression node) {
      if (node instanceof IrConditional
          || (node instanceof IrBinary binary && binary.operator().isShortCircuit())) {
        count = Integer.MIN_VALUE;
      } else if (node instanceof IrCall call) {
        add(call.method(), call.exact());
      } else if (node instanceof IrNew creation) {
        add(creation.constructor(), true);
      }
      super.visitExpression(node);
    }

    private void add(MethodSymbol callee, boolean exact) {
      int size = callee.javaMember() == null ? shortMethods.nodesOf(callee, exact) : 0;
      if (isPrepaid(callee, size)) {
        count++;
        nodes += size;
      }
    }
  }
}
