package org.cblang.internal.split;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrCall;
import org.cblang.ir.IrContinue;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLabeled;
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
 * registers. The frame gets the new values after the loop. Where a jump or a handler could skip
 * that, each assignment goes to both, which is slower.
 */
final class LoopCopies extends IrRewriter {
  /** More would not stay in registers, and each takes code that the estimate did not count. */
  private static final int MAX_COPIES = 16;

  private final Frame frame;
  private final Set<MethodSymbol> parts;
  private final boolean hasHandlers;
  private Map<LocalSymbol, LocalSymbol> copies = Map.of();
  private boolean writeThrough;

  LoopCopies(Frame frame, List<IrMethod> parts, boolean hasHandlers) {
    this.hasHandlers = hasHandlers;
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
    Uses uses = new Uses();
    uses.visitStatement(node);
    if (uses.callsPart || uses.wanted.isEmpty()) {
      return super.rewriteStatement(node);
    }
    Span span = node.span();
    List<IrStatement> statements = new ArrayList<>();
    uses.wanted.forEach(
        (shared, copy) -> statements.add(new IrDeclare(span, copy, new IrGetLocal(span, shared))));
    copies = uses.wanted;
    writeThrough = hasHandlers || uses.jumpsOut;
    statements.add(super.rewriteStatement(node));
    copies.forEach(
        (shared, copy) -> {
          if (!writeThrough && uses.assigned.contains(shared)) {
            statements.add(
                new IrEvaluate(span, new IrSetLocal(span, shared, new IrGetLocal(span, copy))));
          }
        });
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
      IrExpression toCopy = new IrSetLocal(set.span(), copies.get(set.local()), set.value());
      return writeThrough ? new IrSetLocal(set.span(), set.local(), toCopy) : toCopy;
    }
    return result;
  }

  private final class Uses extends IrWalker {
    private final Map<LocalSymbol, LocalSymbol> wanted = new LinkedHashMap<>();
    private final Set<LocalSymbol> assigned = new HashSet<>();
    private final Set<IrLabel> ownLabels = new HashSet<>();
    private boolean callsPart;
    private boolean jumpsOut;

    @Override
    protected void visitStatement(IrStatement node) {
      switch (node.kind()) {
        case LOOP -> ownLabels.add(((IrLoop) node).label());
        case LABELED -> ownLabels.add(((IrLabeled) node).label());
        case BREAK -> jumpsOut |= !ownLabels.contains(((IrBreak) node).target());
        case CONTINUE -> jumpsOut |= !ownLabels.contains(((IrContinue) node).target());
        case RETURN -> jumpsOut = true;
        default -> {}
      }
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
            get.local(),
            shared ->
                shared.isTemporary()
                    ? LocalSymbol.temporary(shared.type())
                    : new LocalSymbol(shared.name(), shared.type()));
      }
      if (node instanceof IrSetLocal set) {
        assigned.add(set.local());
      }
      super.visitExpression(node);
    }
  }
}
