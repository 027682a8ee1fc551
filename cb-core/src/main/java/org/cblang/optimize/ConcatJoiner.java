package org.cblang.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.ir.IrConcat;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrProgram;
import org.cblang.ir.IrRewriter;
import org.cblang.phase.Optimizer;
import org.cblang.symbol.BuiltinType;

/**
 * Joins nested concatenations into one, which makes no strings on the way, and merges constant
 * parts that stand side by side. A concatenation never becomes a constant: it makes a new string,
 * and a script can tell that from a constant by identity. Immutable and thread-safe.
 */
public final class ConcatJoiner implements Optimizer {
  /** Keeps a long constant that is named many times from being copied as many times. */
  private static final int MAX_MERGED_LENGTH = 256;

  /** Makes the pass. */
  public ConcatJoiner() {}

  @Override
  public IrProgram optimize(IrProgram program, DiagnosticSink diagnostics) {
    return new Joining().rewrite(program);
  }

  private static final class Joining extends IrRewriter {
    @Override
    protected IrExpression rewriteExpression(IrExpression node) {
      IrExpression result = super.rewriteExpression(node);
      return result instanceof IrConcat concat ? join(concat) : result;
    }
  }

  static IrConcat join(IrConcat node) {
    List<IrExpression> flat = new ArrayList<>();
    boolean wasNested = false;
    for (IrExpression part : node.parts()) {
      if (part instanceof IrConcat nested) {
        flat.addAll(nested.parts());
        wasNested = true;
      } else {
        flat.add(part);
      }
    }
    List<IrExpression> parts = mergeConstants(flat);
    return wasNested || parts.size() < flat.size() ? new IrConcat(node.span(), parts) : node;
  }

  private static List<IrExpression> mergeConstants(List<IrExpression> parts) {
    List<IrExpression> merged = new ArrayList<>(parts.size());
    for (int i = 0; i < parts.size(); i++) {
      IrExpression part = parts.get(i);
      int last = merged.size() - 1;
      boolean wouldBeAlone = last == 0 && i == parts.size() - 1;
      if (last >= 0
          && !wouldBeAlone
          && merged.get(last) instanceof IrConstant left
          && part instanceof IrConstant right
          && text(left).length() + text(right).length() <= MAX_MERGED_LENGTH) {
        merged.set(last, new IrConstant(left.span(), BuiltinType.STRING, text(left) + text(right)));
      } else {
        merged.add(part);
      }
    }
    return merged;
  }

  private static String text(IrConstant part) {
    return Objects.toString(part.value(), "");
  }
}
