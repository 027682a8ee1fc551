package org.cblang.internal.emit;

import java.util.Objects;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetField;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrNew;
import org.cblang.ir.IrSetField;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrTry;
import org.cblang.ir.IrWalker;

/** Tells whether nothing that a method runs can look at the depth of calls. */
final class LeafFinder extends IrWalker {
  private boolean leaf = true;

  private LeafFinder() {}

  static boolean isLeaf(IrMethod method) {
    LeafFinder finder = new LeafFinder();
    finder.visitStatement(Objects.requireNonNull(method.body()));
    return finder.leaf;
  }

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
