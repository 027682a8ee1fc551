package org.cblang.internal.split;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrRewriter;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrWalker;
import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;
import org.cblang.symbol.MethodSymbol;

/**
 * Lets a loop that calls no part read its shared locals from copies, which the JIT keeps in
 * registers. Each assignment goes to both, so the frame is right however the loop is left.
 */
final class LoopCopies extends IrRewriter {
  /** More would not stay in registers, and each takes code that the estimate did not count. */
  private static final int MAX_COPIES = 16;

  private final Frame frame;
  private final Set<MethodSymbol> parts;
  private Map<LocalSymbol, LocalSymbol> copies = Map.of();

  LoopCopies(Frame frame, List<IrMethod> parts) {
    this.frame = frame;
    this.parts = parts.stream().map(IrMethod::symbol).collect(Collectors.toSet());
  }

  IrMethod addTo(IrMethod method) {
    return rewriteMethod(method);
  }

  @Override
  protected IrStatement rewriteStatement(IrStatement node) {
    if (!(node instanceof IrLoop) || !copies.isEmpty()) {
      return super.rewriteStatement(node);
    }
    Reads reads = new Reads();
    reads.visitStatement(node);
    if (reads.callsPart || reads.wanted.isEmpty()) {
      return super.rewriteStatement(node);
    }
    Span span = node.span();
    List<IrStatement> statements = new ArrayList<>();
    reads.wanted.forEach(
        (shared, copy) -> statements.add(new IrDeclare(span, copy, new IrGetLocal(span, shared))));
    copies = reads.wanted;
    statements.add(super.rewriteStatement(node));
    copies = Map.of();
    return new IrBlock(span, statements);
  }

  @Override
  protected IrExpression rewriteExpression(IrExpression node) {
    IrExpression result = super.rewriteExpression(node);
    if (result instanceof IrGetLocal get && copies.containsKey(get.local())) {
      return new IrGetLocal(get.span(), copies.get(get.local()));
    }
    if (result instanceof IrSetLocal set && copies.containsKey(set.local())) {
      return new IrSetLocal(
          set.span(),
          set.local(),
          new IrSetLocal(set.span(), copies.get(set.local()), set.value()));
    }
    return result;
  }

  private final class Reads extends IrWalker {
    private final Map<LocalSymbol, LocalSymbol> wanted = new LinkedHashMap<>();
    private boolean callsPart;

    @Override
    protected void visitStatement(IrStatement node) {
      if (!callsPart) {
        super.visitStatement(node);
      }
    }

    @Override
    protected void visitExpression(IrExpression node) {
      callsPart |= node instanceof IrCall call && parts.contains(call.method());
      if (node instanceof IrGetLocal get
          && frame.holds(get.local())
          && wanted.size() < MAX_COPIES) {
        wanted.computeIfAbsent(
            get.local(), shared -> new LocalSymbol(shared.name(), shared.type()));
      }
      super.visitExpression(node);
    }
  }
}
