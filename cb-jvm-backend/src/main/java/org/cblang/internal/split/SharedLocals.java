package org.cblang.internal.split;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrCatch;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrEvaluate;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrMethod;
import org.cblang.ir.IrRewriter;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrTry;
import org.cblang.ir.IrWalker;
import org.cblang.source.Span;
import org.cblang.symbol.LocalSymbol;

/** Moves each local that more than one piece of a split method names into the {@link Frame}. */
final class SharedLocals extends IrRewriter {
  private final Frame frame;

  SharedLocals(Frame frame) {
    this.frame = frame;
  }

  /** Adds the finished parts to {@code finished}, and returns the finished method. */
  IrMethod move(IrMethod method, List<IrMethod> parts, List<IrMethod> finished) {
    Census census = new Census();
    census.visitMethod(method);
    parts.forEach(census::visitMethod);
    LoopCopies copies = new LoopCopies(frame, parts, census.sawTry);
    for (IrMethod part : parts) {
      finished.add(rewriteMethod(copies.addTo(part)));
    }
    Span span = method.span();
    List<IrStatement> statements = frame.create(span);
    for (LocalSymbol parameter : method.parameters()) {
      if (frame.holds(parameter)) {
        statements.add(share(span, parameter));
      }
    }
    statements.addAll(
        Objects.requireNonNull(rewriteMethod(copies.addTo(method)).body()).statements());
    return new IrMethod(span, method.symbol(), method.parameters(), new IrBlock(span, statements));
  }

  @Override
  protected IrStatement rewriteStatement(IrStatement node) {
    Span span = node.span();
    if (node instanceof IrEvaluate evaluate
        && evaluate.expression() instanceof IrSetLocal set
        && frame.holds(set.local())) {
      return new IrEvaluate(span, frame.store(span, set.local(), rewriteExpression(set.value())));
    }
    IrStatement result = super.rewriteStatement(node);
    if (result instanceof IrDeclare declare && frame.holds(declare.local())) {
      IrExpression value =
          declare.initializer() == null
              ? Nodes.zero(span, declare.local().type())
              : declare.initializer();
      return new IrEvaluate(span, frame.store(span, declare.local(), value));
    }
    if (result instanceof IrTry guarded) {
      return new IrTry(
          span,
          guarded.body(),
          guarded.catches().stream().map(this::shareCaught).toList(),
          guarded.finallyBlock());
    }
    return result;
  }

  @Override
  protected IrExpression rewriteExpression(IrExpression node) {
    IrExpression result = super.rewriteExpression(node);
    if (result instanceof IrGetLocal get && frame.holds(get.local())) {
      return frame.load(get.span(), get.local());
    }
    if (result instanceof IrSetLocal set && frame.holds(set.local())) {
      return Frame.typed(set.local(), frame.store(set.span(), set.local(), set.value()));
    }
    return result;
  }

  private IrCatch shareCaught(IrCatch handler) {
    return frame.holds(handler.exception())
        ? new IrCatch(
            handler.span(),
            handler.exception(),
            Nodes.block(share(handler.span(), handler.exception()), handler.body()))
        : handler;
  }

  /** Copies a local that the JVM fills, a parameter or a caught exception, into the frame. */
  private IrStatement share(Span span, LocalSymbol local) {
    return new IrEvaluate(span, frame.store(span, local, new IrGetLocal(span, local)));
  }

  /** Adds a local to the frame when a second method names it. */
  private final class Census extends IrWalker {
    private final Map<LocalSymbol, Integer> firstUser = new HashMap<>();
    private int user;
    private boolean sawTry;

    @Override
    protected void visitMethod(IrMethod node) {
      user++;
      node.parameters().forEach(this::note);
      super.visitMethod(node);
    }

    @Override
    protected void visitStatement(IrStatement node) {
      if (node instanceof IrDeclare declare) {
        note(declare.local());
      } else if (node instanceof IrTry guarded) {
        sawTry = true;
        guarded.catches().forEach(handler -> note(handler.exception()));
      }
      super.visitStatement(node);
    }

    @Override
    protected void visitExpression(IrExpression node) {
      if (node instanceof IrGetLocal get) {
        note(get.local());
      } else if (node instanceof IrSetLocal set) {
        note(set.local());
      }
      super.visitExpression(node);
    }

    private void note(LocalSymbol local) {
      if (firstUser.computeIfAbsent(local, unused -> user) != user) {
        frame.add(local);
      }
    }
  }
}
