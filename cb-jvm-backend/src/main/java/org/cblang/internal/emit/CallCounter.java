package org.cblang.internal.emit;

import java.util.Objects;
import org.cblang.internal.types.Arithmetic;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrConditional;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrTry;
import org.cblang.ir.IrWalker;

/** Counts the calls that a statement is sure to make, so that one charge can pay for them all. */
final class CallCounter extends IrWalker {
  private int calls;

  private CallCounter() {}

  /** Returns 0 for any statement but the simple ones, and for one whose parts may be skipped. */
  static int count(IrStatement statement) {
    if (!(statement instanceof IrEvaluate
        || statement instanceof IrReturn
        || statement instanceof IrDeclare)) {
      return 0;
    }
    CallCounter counter = new CallCounter();
    counter.visitStatement(statement);
    return Math.max(counter.calls, 0);
  }

  /** Tells whether nothing that a method runs can look at the depth of calls. */
  static boolean isLeaf(IrMethod method) {
    LeafFinder finder = new LeafFinder();
    finder.visitStatement(Objects.requireNonNull(method.body()));
    return finder.leaf;
  }

  @Override
  protected void visitExpression(IrExpression node) {
    if (node instanceof IrConditional
        || (node instanceof IrBinary binary && Arithmetic.isShortCircuit(binary.operator()))) {
      calls = Integer.MIN_VALUE;
    } else if ((node instanceof IrCall call && Linkage.isWritten(call.method()))
        || (node instanceof IrNew creation && Linkage.isWritten(creation.constructor()))) {
      calls++;
    }
    super.visitExpression(node);
  }

  private static final class LeafFinder extends IrWalker {
    boolean leaf = true;

    @Override
    protected void visitStatement(IrStatement node) {
      leaf &= !(node instanceof IrTry);
      if (leaf) {
        super.visitStatement(node);
      }
    }

    @Override
    protected void visitExpression(IrExpression node) {
      // The use of a static field may run an initializer.
      leaf &=
          !(node instanceof IrCall
              || node instanceof IrNew
              || (node instanceof IrGetField read && read.receiver() == null)
              || (node instanceof IrSetField write && write.receiver() == null));
      if (leaf) {
        super.visitExpression(node);
      }
    }
  }
}
