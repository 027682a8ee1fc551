package org.cblang.internal.lower.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cblang.internal.lower.build.Ir;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrCase;
import org.cblang.ir.IrContinue;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLabeled;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrRewriter;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrSwitch;
import org.cblang.ir.IrWalker;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;
import org.jspecify.annotations.Nullable;

/**
 * Turns {@code goto} into structured jumps. Until then a label is an empty {@link IrLabeled}, and a
 * jump to it is an {@link IrBreak} from anywhere in its block.
 *
 * <p>A few labels that are only jumped forward to become the ends of nested blocks. Otherwise the
 * block becomes a loop around a switch, so that each backward jump is charged.
 */
public final class Gotos extends IrRewriter {
  private static final int MAX_NESTED_LABELS = 16;

  /** Where a label went: the loop that now holds it, and the number of the case. */
  private record Target(IrLabel loop, LocalSymbol next, int number) {}

  private final Map<IrLabel, Target> targets = new HashMap<>();

  private Gotos() {}

  public static IrStatement label(Span span, IrLabel label) {
    return new IrLabeled(span, label, new IrBlock(span, List.of()));
  }

  public static IrBlock structure(IrBlock body) {
    return (IrBlock) new Gotos().rewriteStatement(body);
  }

  private static @Nullable IrLabel labelOf(IrStatement statement) {
    return statement instanceof IrLabeled place && place.body().statements().isEmpty()
        ? place.label()
        : null;
  }

  @Override
  protected IrExpression rewriteExpression(IrExpression node) {
    return node;
  }

  @Override
  protected IrStatement rewriteStatement(IrStatement node) {
    if (node instanceof IrBreak jump && targets.containsKey(jump.target())) {
      return goTo(jump.span(), targets.get(jump.target()));
    }
    if (node instanceof IrBlock block) {
      for (IrStatement statement : block.statements()) {
        if (labelOf(statement) != null) {
          return withLabels(block);
        }
      }
    }
    return super.rewriteStatement(node);
  }

  private static IrStatement goTo(Span span, Target target) {
    return new IrBlock(
        span,
        List.of(
            Ir.set(target.next, Ir.integer(span, target.number)),
            new IrContinue(span, target.loop)));
  }

  private IrStatement withLabels(IrBlock block) {
    Span span = block.span();
    List<IrStatement> statements = block.statements();
    Uses uses = new Uses(statements);
    boolean needsLoop = uses.goesBack || uses.labels.size() > MAX_NESTED_LABELS;
    IrLabel loop = new IrLabel();
    LocalSymbol next = LocalSymbol.temporary(BuiltinType.INT);
    for (int i = 0; needsLoop && i < uses.labels.size(); i++) {
      targets.put(uses.labels.get(i), new Target(loop, next, i + 1));
    }
    List<IrStatement> out = new ArrayList<>();
    List<List<IrStatement>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    for (int i = 0; i < statements.size(); i++) {
      IrStatement statement = statements.get(i);
      List<IrStatement> run = i < uses.start ? out : runs.get(runs.size() - 1);
      if (labelOf(statement) != null) {
        if (uses.used.contains(labelOf(statement))) {
          runs.add(new ArrayList<>());
        }
      } else if (statement instanceof IrDeclare declare && i >= uses.start) {
        // Its scope reaches over the labels after it.
        out.add(new IrDeclare(declare.span(), declare.local(), null));
        if (declare.initializer() != null) {
          run.add(Ir.set(declare.local(), declare.initializer()));
        }
      } else {
        run.add(rewriteStatement(statement));
      }
    }
    if (needsLoop) {
      out.add(new IrDeclare(span, next, null));
      out.add(dispatch(span, loop, next, runs));
    } else {
      out.addAll(nest(span, uses.labels, runs));
    }
    return new IrBlock(span, out);
  }

  private static List<IrStatement> nest(
      Span span, List<IrLabel> labels, List<List<IrStatement>> runs) {
    List<IrStatement> before = runs.get(0);
    for (int i = 0; i < labels.size(); i++) {
      List<IrStatement> run = runs.get(i + 1);
      run.add(0, new IrLabeled(span, labels.get(i), new IrBlock(span, before)));
      before = run;
    }
    return before;
  }

  private static IrStatement dispatch(
      Span span, IrLabel loop, LocalSymbol next, List<List<IrStatement>> runs) {
    List<IrCase> cases = new ArrayList<>();
    for (List<IrStatement> run : runs) {
      int number = cases.size();
      run.add(
          number + 1 < runs.size()
              ? goTo(span, new Target(loop, next, number + 1))
              : new IrBreak(span, loop));
      cases.add(new IrCase(span, List.of(Ir.integer(span, number)), new IrBlock(span, run)));
    }
    IrStatement choice = new IrSwitch(span, new IrGetLocal(span, next), cases, null);
    return new IrLoop(span, loop, null, new IrBlock(span, List.of(choice)), null, false);
  }

  /** Finds out how the labels of one block are used. */
  private static final class Uses extends IrWalker {
    /** Those that are jumped to, in order. */
    final List<IrLabel> labels = new ArrayList<>();

    final Set<IrLabel> used = new HashSet<>();
    boolean goesBack;

    /** The statements before this one are neither skipped nor repeated. */
    int start;

    private final Map<IrLabel, Integer> places = new LinkedHashMap<>();
    private int current;

    Uses(List<IrStatement> statements) {
      for (int i = 0; i < statements.size(); i++) {
        IrLabel label = labelOf(statements.get(i));
        if (label != null) {
          places.put(label, i);
        }
      }
      start = statements.size();
      for (current = 0; current < statements.size(); current++) {
        visitStatement(statements.get(current));
      }
      labels.addAll(places.keySet());
      labels.retainAll(used);
    }

    @Override
    protected void visitStatement(IrStatement node) {
      Integer place = node instanceof IrBreak jump ? places.get(jump.target()) : null;
      if (place != null) {
        used.add(((IrBreak) node).target());
        goesBack |= place < current;
        start = Math.min(start, Math.min(place, current));
      }
      super.visitStatement(node);
    }

    @Override
    protected void visitExpression(IrExpression node) {}
  }
}
