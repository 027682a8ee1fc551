package org.cblang.internal.lower.control;

import java.util.ArrayList;
import java.util.List;
import org.cblang.internal.lower.build.Ir;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBranch;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrCase;
import org.cblang.ir.IrCatch;
import org.cblang.ir.IrConditional;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrIf;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLabeled;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrReturn;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrSwitch;
import org.cblang.ir.IrTry;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;

/**
 * Rewrites an iterator's body as one step of it. The yields are numbered from 1 in source order. A
 * step leaves at a yield, and the next finds its way back there: while {@code resume} holds a
 * number, each statement around that yield skips its tests and goes straight to the part that has
 * it. So loops stay loops, and {@code try} blocks are entered from the top, as the JVM needs.
 */
final class Resumption {
  /** The fields of the state machine, as the step reaches them. */
  interface Machine {
    /** 0 before the first step, the yield's number between two steps, and otherwise -1. */
    IrExpression state(Span span);

    IrStatement setState(Span span, int state);

    IrStatement setCurrent(Span span, IrExpression value);

    /** Whether this step is only to run the {@code finally} blocks around a yield. */
    IrExpression isDisposing(Span span);
  }

  /** The state while a step runs, and after the last. */
  static final int STOPPED = -1;

  private final Machine machine;
  private final LocalSymbol resume = LocalSymbol.temporary(BuiltinType.INT);
  private final List<LocalSymbol> kept = new ArrayList<>();
  private int yields;
  private boolean hasFinally;

  Resumption(Machine machine) {
    this.machine = machine;
  }

  /** Returns the locals whose scope has a yield in it, so that they must outlast a step. */
  List<LocalSymbol> kept() {
    return kept;
  }

  /** Tells whether some yield has a {@code finally} block around it. */
  boolean hasFinally() {
    return hasFinally;
  }

  /** Returns the step, which tells whether there is another element. */
  IrBlock step(IrBlock body) {
    Span span = body.span();
    IrStatement start = new IrDeclare(span, resume, machine.state(span));
    IrStatement stop = Ir.when(compare(read(span), IrBinaryOperator.LESS, 0), answer(span, false));
    IrStatement run = machine.setState(span, STOPPED);
    return Gotos.structure(
        new IrBlock(span, List.of(start, stop, run, block(body), answer(span, false))));
  }

  private IrStatement statement(IrStatement node) {
    return switch (node.kind()) {
      case BLOCK -> block((IrBlock) node);
      case IF -> branches((IrIf) node);
      case LOOP -> loop((IrLoop) node);
      case SWITCH -> cases((IrSwitch) node);
      case LABELED ->
          new IrLabeled(node.span(), ((IrLabeled) node).label(), block(((IrLabeled) node).body()));
      case TRY -> guarded((IrTry) node);
      case RETURN -> answer(node.span(), false);
      case EVALUATE -> {
        IrExpression element = Iterators.yielded(node);
        yield element == null ? node : suspend(node.span(), element);
      }
      case DECLARE, BREAK, CONTINUE, THROW -> node;
    };
  }

  private IrStatement suspend(Span span, IrExpression element) {
    IrBlock leave =
        new IrBlock(
            span,
            List.of(
                machine.setCurrent(span, element),
                machine.setState(span, ++yields),
                answer(span, true)));
    IrStatement arrive = Ir.set(resume, Ir.integer(span, 0));
    return new IrBlock(
        span,
        List.of(
            Ir.when(compare(read(span), IrBinaryOperator.EQUAL, 0), leave),
            arrive,
            Ir.when(machine.isDisposing(span), answer(span, false))));
  }

  private IrBlock block(IrBlock block) {
    int yieldsBefore = yields;
    List<IrStatement> out = new ArrayList<>();
    List<IrCase> entries = new ArrayList<>();
    for (IrStatement statement : block.statements()) {
      int before = yields;
      IrStatement rewritten = statement(statement);
      if (yields > before && !out.isEmpty()) {
        IrLabel entry = new IrLabel();
        entries.add(entry(statement.span(), before, entry));
        out.add(Gotos.label(statement.span(), entry));
      }
      out.add(rewritten);
    }
    for (int i = 0; yields > yieldsBefore && i < out.size(); i++) {
      if (out.get(i) instanceof IrDeclare declare) {
        kept.add(declare.local());
        IrExpression first =
            declare.initializer() != null
                ? declare.initializer()
                : Ir.zero(declare.span(), declare.local().type());
        out.set(i, Ir.set(declare.local(), first));
      }
    }
    if (!entries.isEmpty()) {
      out.add(0, new IrSwitch(block.span(), read(block.span()), entries, null));
    }
    return new IrBlock(block.span(), out);
  }

  /** Sends the yields that came after a count to a label. */
  private IrCase entry(Span span, int before, IrLabel label) {
    List<IrConstant> numbers = new ArrayList<>();
    for (int i = before + 1; i <= yields; i++) {
      numbers.add(Ir.integer(span, i));
    }
    return new IrCase(span, numbers, new IrBlock(span, List.of(new IrBreak(span, label))));
  }

  private IrStatement branches(IrIf node) {
    int yieldsBefore = yields;
    List<IrBlock> bodies = new ArrayList<>();
    List<Integer> lastYields = new ArrayList<>();
    for (IrBranch branch : node.branches()) {
      bodies.add(block(branch.body()));
      lastYields.add(yields);
    }
    IrBlock otherwise = node.otherwise() == null ? null : block(node.otherwise());
    List<IrBranch> branches = new ArrayList<>();
    for (IrBranch branch : node.branches()) {
      int index = branches.size();
      IrExpression isHere =
          compare(read(branch.span()), IrBinaryOperator.LESS_OR_EQUAL, lastYields.get(index));
      IrExpression condition =
          yields > yieldsBefore ? unlessResuming(branch.condition(), isHere) : branch.condition();
      branches.add(new IrBranch(branch.span(), condition, bodies.get(index)));
    }
    return new IrIf(node.span(), branches, otherwise);
  }

  private IrStatement loop(IrLoop node) {
    int yieldsBefore = yields;
    IrBlock body = block(node.body());
    IrExpression condition = node.condition();
    if (yields > yieldsBefore && condition != null && !node.bodyFirst()) {
      condition = unlessResuming(condition, Ir.bool(node.span(), true));
    }
    return new IrLoop(node.span(), node.label(), condition, body, node.update(), node.bodyFirst());
  }

  /** The sections that have yields move behind the switch, where a jump can reach them. */
  private IrStatement cases(IrSwitch node) {
    Span span = node.span();
    IrLabel end = new IrLabel();
    List<IrCase> entries = new ArrayList<>();
    List<IrStatement> moved = new ArrayList<>();
    List<IrCase> cases = new ArrayList<>();
    for (IrCase section : node.cases()) {
      cases.add(
          new IrCase(
              section.span(), section.values(), section(section.body(), entries, moved, end)));
    }
    IrBlock otherwise =
        node.otherwise() == null ? null : section(node.otherwise(), entries, moved, end);
    IrStatement choice = new IrSwitch(span, node.value(), cases, otherwise);
    if (entries.isEmpty()) {
      return choice;
    }
    moved.addAll(
        0, List.of(new IrSwitch(span, read(span), entries, null), choice, new IrBreak(span, end)));
    return new IrLabeled(span, end, new IrBlock(span, moved));
  }

  private IrBlock section(
      IrBlock body, List<IrCase> entries, List<IrStatement> moved, IrLabel end) {
    Span span = body.span();
    int before = yields;
    IrBlock rewritten = block(body);
    if (yields == before) {
      return rewritten;
    }
    IrLabel label = new IrLabel();
    entries.add(entry(span, before, label));
    moved.addAll(List.of(Gotos.label(span, label), rewritten, new IrBreak(span, end)));
    return new IrBlock(span, List.of(new IrBreak(span, label)));
  }

  private IrStatement guarded(IrTry node) {
    int yieldsBefore = yields;
    IrBlock body = block(node.body());
    List<IrCatch> catches = new ArrayList<>();
    for (IrCatch handler : node.catches()) {
      catches.add(new IrCatch(handler.span(), handler.exception(), block(handler.body())));
    }
    IrBlock finallyBlock = node.finallyBlock();
    if (yields > yieldsBefore && finallyBlock != null) {
      hasFinally = true;
      IrExpression isLeaving =
          compare(machine.state(finallyBlock.span()), IrBinaryOperator.LESS, 0);
      finallyBlock = new IrBlock(finallyBlock.span(), List.of(Ir.when(isLeaving, finallyBlock)));
    }
    return new IrTry(node.span(), body, catches, finallyBlock);
  }

  private IrExpression unlessResuming(IrExpression condition, IrExpression instead) {
    Span span = condition.span();
    return new IrConditional(
        span, BuiltinType.BOOL, compare(read(span), IrBinaryOperator.EQUAL, 0), condition, instead);
  }

  private IrExpression read(Span span) {
    return new IrGetLocal(span, resume);
  }

  private static IrStatement answer(Span span, boolean hasElement) {
    return new IrReturn(span, Ir.bool(span, hasElement));
  }

  private static IrExpression compare(IrExpression value, IrBinaryOperator operator, int number) {
    return Ir.compare(value, operator, Ir.integer(value.span(), number));
  }
}
