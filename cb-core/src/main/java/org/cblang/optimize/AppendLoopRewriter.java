package org.cblang.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrConcat;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrRewriter;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrTry;
import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;

/** Gives each string a builder for the length of the outermost loop that only grows it. */
final class AppendLoopRewriter extends IrRewriter {
  private final Map<LocalSymbol, GrowingString> growing = new HashMap<>();
  private boolean inTry;

  AppendLoopRewriter(boolean inTry) {
    this.inTry = inTry;
  }

  @Override
  protected IrStatement rewriteStatement(IrStatement node) {
    if (node instanceof IrLoop loop) {
      return rewriteLoop(loop);
    }
    IrSetLocal append = AppendLoopOptimizer.asAppend(node);
    GrowingString string = append == null ? null : growing.get(append.local());
    if (append != null && string != null) {
      List<IrExpression> parts = ((IrConcat) append.value()).parts();
      List<IrExpression> added = new ArrayList<>();
      for (IrExpression part : parts.subList(1, parts.size())) {
        added.add(rewriteExpression(part));
      }
      return string.append(node.span(), added);
    }
    boolean wasInTry = inTry;
    inTry |= node instanceof IrTry;
    IrStatement result = super.rewriteStatement(node);
    inTry = wasInTry;
    return result;
  }

  private IrStatement rewriteLoop(IrLoop loop) {
    Span span = loop.span();
    AppendLoopAnalysis analysis = AppendLoopAnalysis.of(loop);
    List<LocalSymbol> own = new ArrayList<>();
    List<IrStatement> statements = new ArrayList<>();
    List<IrStatement> afterwards = new ArrayList<>();
    for (LocalSymbol local : analysis.grown()) {
      if (!growing.containsKey(local)) {
        GrowingString string = new GrowingString(local);
        growing.put(local, string);
        own.add(local);
        statements.add(string.declareBuilder(span));
        afterwards.add(string.settle(span));
      }
    }
    IrStatement rewritten = super.rewriteStatement(loop);
    if (own.isEmpty()) {
      return rewritten;
    }
    for (LocalSymbol local : own) {
      growing.remove(local);
    }
    if (inTry || analysis.jumpsOut()) {
      statements.add(
          new IrTry(
              span,
              new IrBlock(span, List.of(rewritten)),
              List.of(),
              new IrBlock(span, afterwards)));
    } else {
      statements.add(rewritten);
      statements.addAll(afterwards);
    }
    return new IrBlock(span, statements);
  }

  @Override
  protected IrExpression rewriteExpression(IrExpression node) {
    GrowingString string =
        growing.get(
            node instanceof IrGetLocal get ? get.local() : AppendLoopAnalysis.measuredBy(node));
    if (string == null) {
      return super.rewriteExpression(node);
    }
    return node instanceof IrGetLocal ? string.read(node.span()) : string.measure(node);
  }
}
