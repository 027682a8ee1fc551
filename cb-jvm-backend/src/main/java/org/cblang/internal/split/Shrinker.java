package org.cblang.internal.split;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrNode;
import org.cblang.ir.IrRewriter;
import org.cblang.ir.IrSequence;
import org.cblang.ir.IrStatement;

/** Makes each node fit the threshold, from the leaves up, by moving its children to parts. */
final class Shrinker extends IrRewriter {
  /** Code that is no longer than this gains nothing by becoming a call. */
  private static final int CALL_BYTES = 24;

  private final CodeSize size = CodeSize.whenSplit();
  private final Outliner outliner;
  private final WorkMeter meter;
  private final int maxBytes;
  private final WideNodes wideNodes;

  Shrinker(Outliner outliner, int maxBytes, WorkMeter meter) {
    this.meter = meter;
    this.outliner = outliner;
    this.maxBytes = maxBytes;
    this.wideNodes = new WideNodes(Math.max(2, maxBytes / 64));
  }

  @Override
  protected IrStatement rewriteStatement(IrStatement node) {
    if (fits(node)) {
      return node;
    }
    IrStatement narrow = wideNodes.narrow(node);
    IrStatement result = super.rewriteStatement(narrow);
    if (result instanceof IrBlock block) {
      return new IrBlock(block.span(), shorten(block.statements()));
    }
    for (int least = maxBytes; least > 0 && !fits(result); least /= 4) {
      result = new Children(least).moveOutOf(result);
    }
    return result;
  }

  @Override
  protected IrExpression rewriteExpression(IrExpression node) {
    if (fits(node)) {
      return node;
    }
    IrExpression result = super.rewriteExpression(wideNodes.narrow(node));
    if (result instanceof IrSequence sequence) {
      result = new IrSequence(sequence.span(), shorten(sequence.statements()), sequence.result());
    }
    for (int least = maxBytes; least > 0 && !fits(result); least /= 4) {
      result = new Children(least).moveOutOf(result);
    }
    return result;
  }

  private boolean fits(IrNode node) {
    meter.tick(node.span());
    return size.of(node) <= maxBytes;
  }

  /** Moves runs of statements to parts, and then runs of the calls, until the list fits. */
  private List<IrStatement> shorten(List<IrStatement> statements) {
    List<IrStatement> current = statements;
    while (current.size() > 1 && !fits(new IrBlock(current.get(0).span(), current))) {
      List<IrStatement> calls = new ArrayList<>();
      for (int start = 0, end; start < current.size(); start = end) {
        meter.checkTime(current.get(start).span());
        end = endOfRun(current, start);
        calls.addAll(outliner.statements(current.subList(start, end)));
      }
      if (calls.size() == current.size()
          && size.of(new IrBlock(calls.get(0).span(), calls))
              >= size.of(new IrBlock(calls.get(0).span(), current))) {
        return calls;
      }
      current = calls;
    }
    return current;
  }

  private int endOfRun(List<IrStatement> statements, int start) {
    long total = size.of(statements.get(start));
    int end = start + 1;
    while (end < statements.size() && total + size.of(statements.get(end)) <= maxBytes) {
      total += size.of(statements.get(end++));
    }
    return end;
  }

  /** Moves out the blocks and operands of one node that have at least some size. */
  private final class Children extends IrRewriter {
    private final int leastBytes;

    Children(int leastBytes) {
      this.leastBytes = Math.max(leastBytes, CALL_BYTES);
    }

    IrStatement moveOutOf(IrStatement parent) {
      return super.rewriteStatement(parent);
    }

    IrExpression moveOutOf(IrExpression parent) {
      return super.rewriteExpression(parent);
    }

    @Override
    protected IrStatement rewriteStatement(IrStatement child) {
      return child instanceof IrBlock block
              && size.of(block) > leastBytes
              && !outliner.isCall(block)
          ? new IrBlock(block.span(), outliner.statements(block.statements()))
          : child;
    }

    @Override
    protected IrExpression rewriteExpression(IrExpression child) {
      return size.of(child) > leastBytes && !outliner.isCall(child)
          ? outliner.expression(child)
          : child;
    }
  }
}
