package org.cblang.internal.flow;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.internal.bound.BoundBlock;
import org.cblang.internal.bound.BoundBranch;
import org.cblang.internal.bound.BoundCase;
import org.cblang.internal.bound.BoundCatch;
import org.cblang.internal.bound.BoundConstant;
import org.cblang.internal.bound.BoundDeclaration;
import org.cblang.internal.bound.BoundEvaluate;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundForeach;
import org.cblang.internal.bound.BoundFunction;
import org.cblang.internal.bound.BoundIf;
import org.cblang.internal.bound.BoundJump;
import org.cblang.internal.bound.BoundLabel;
import org.cblang.internal.bound.BoundLocalFunction;
import org.cblang.internal.bound.BoundLoop;
import org.cblang.internal.bound.BoundReturn;
import org.cblang.internal.bound.BoundSection;
import org.cblang.internal.bound.BoundStatement;
import org.cblang.internal.bound.BoundSwitch;
import org.cblang.internal.bound.BoundThrow;
import org.cblang.internal.bound.BoundTry;
import org.cblang.internal.bound.BoundYield;
import org.cblang.internal.bound.Label;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.source.Span;
import org.cblang.symbol.RefKind;
import org.jspecify.annotations.Nullable;

/** Follows the statements of one function (standard, 9.4.4 and 13.2). */
final class StatementFlow extends ExpressionFlow {
  private Jumps jumps = new Jumps();

  /** The state at each label of the blocks that are open. */
  private @Nullable Map<Label, FlowState> labels;

  /** Whether a backward jump told a label something new, so that this pass is void. */
  private boolean isStale;

  private boolean hasWarned;

  private StatementFlow(Analysis analysis, FlowState start, int outerSlots, boolean isDamaged) {
    super(analysis, start, outerSlots, isDamaged);
  }

  /** Returns the last pass over a function, in the state in which the function returns. */
  static StatementFlow analyze(
      Analysis analysis, BoundFunction function, FlowState start, int outerSlots) {
    StatementFlow pass;
    do {
      pass =
          new StatementFlow(
              analysis,
              start.copy(),
              outerSlots,
              function.ending() == BoundFunction.Ending.UNKNOWN);
      pass.body(function);
    } while (pass.isStale);
    return pass;
  }

  static boolean canComplete(Analysis analysis, BoundBlock block) {
    StatementFlow pass;
    do {
      pass = new StatementFlow(analysis, new FlowState(new BitSet(0), true), 0, true);
      pass.visitStatement(block);
    } while (pass.isStale);
    return pass.state.isReachable;
  }

  private void body(BoundFunction function) {
    int mark = analysis.slots.mark();
    for (Variable parameter : function.parameters()) {
      if (parameter.refKind() == RefKind.OUT) {
        track(parameter);
      }
    }
    visitStatement(function.body());
    if (state.isReachable && function.ending() == BoundFunction.Ending.NEEDS_RETURN) {
      find(MissingReturns.find(function, analysis.isModern));
    } else {
      leave(function, function.span(), state);
    }
    for (Jumps.Exit exit : jumps.exits) {
      leave(function, exit.span(), exit.state());
      state.join(exit.state());
    }
    analysis.slots.release(mark);
  }

  private void leave(BoundFunction function, Span place, FlowState leaving) {
    for (int i = 0; !leaving.unassigned.isEmpty() && i < function.parameters().size(); i++) {
      Layout.Part part = analysis.slots.of(function.parameters().get(i));
      if (part != null && isUnassigned(part, leaving)) {
        find(FlowProblem.OUT_PARAMETER_UNASSIGNED, place, function.parameters().get(i).name());
      }
    }
  }

  /** A lambda sees what is assigned where it is made, and assigns nothing there. */
  @Override
  protected void visitFunction(BoundFunction lambda) {
    if (!analysis.isShallow) {
      StatementFlow pass =
          analyze(analysis, lambda, new FlowState(state.unassigned, true), outerSlots);
      findings.addAll(pass.findings);
      capturedReads.or(pass.capturedReads);
    }
  }

  @Override
  protected void visitStatement(BoundStatement node) {
    if (state.isReachable) {
      hasWarned = false;
    } else {
      warnOfUnreachable(node);
    }
    charge(node.span());
    switch (node.kind()) {
      case BLOCK -> block((BoundBlock) node);
      case DECLARATION -> declare((BoundDeclaration) node);
      case LOCAL_FUNCTION -> {}
      case EVALUATE -> visitExpression(((BoundEvaluate) node).expression());
      case YIELD -> visitExpression(((BoundYield) node).value());
      case IF -> branches((BoundIf) node);
      case SWITCH -> sections((BoundSwitch) node);
      case LOOP -> loop((BoundLoop) node);
      case FOREACH -> foreach((BoundForeach) node);
      case TRY -> guarded((BoundTry) node);
      case LABEL -> label(((BoundLabel) node).label());
      case JUMP -> jumps.add(((BoundJump) node).target(), enter(FlowState.unreachable()));
      case RETURN -> exit((BoundReturn) node);
      case THROW -> {
        super.visitStatement(node);
        state = FlowState.unreachable();
      }
    }
  }

  private void exit(BoundReturn node) {
    if (node.value() != null) {
      visitExpression(node.value());
    }
    FlowState leaving = enter(FlowState.unreachable());
    if (!leaving.unassigned.isEmpty()) {
      jumps.exits.add(new Jumps.Exit(node.span(), leaving));
    }
  }

  /** Warns once for each run of dead code. A {@code throw} there is taken for a precaution. */
  private void warnOfUnreachable(BoundStatement node) {
    if (analysis.isModern
        && !hasWarned
        && !(node instanceof BoundBlock
            || node instanceof BoundLabel
            || node instanceof BoundLocalFunction
            || node instanceof BoundThrow)) {
      hasWarned = true;
      find(FlowProblem.UNREACHABLE_CODE, node.span(), "");
    }
  }

  private void block(BoundBlock block) {
    int mark = analysis.slots.mark();
    boolean isInOrder = runsInOrder(block.statements());
    trackAll(block.variables(), !isInOrder);
    if (!isInOrder) {
      // What follows a 'using' declaration is a block whose variables the outer one lists.
      for (BoundStatement statement : block.statements()) {
        if (statement instanceof BoundDeclaration declaration) {
          track(declaration.variable());
        }
      }
      summarizeFunctions(block.statements());
    }
    for (int i = 0; i < block.statements().size(); i++) {
      visitStatement(block.statements().get(i));
    }
    if (!isInOrder) {
      closeLabels(block.statements());
    }
    analysis.slots.release(mark);
  }

  /** Tells whether no variable of a block can be used without passing its declaration. */
  private static boolean runsInOrder(List<BoundStatement> statements) {
    for (int i = 0; i < statements.size(); i++) {
      if (statements.get(i) instanceof BoundLabel
          || statements.get(i) instanceof BoundLocalFunction) {
        return false;
      }
    }
    return true;
  }

  private void summarizeFunctions(List<BoundStatement> statements) {
    LocalFunctions functions = null;
    for (BoundStatement statement : statements) {
      if (statement instanceof BoundLocalFunction declared && !analysis.isShallow) {
        functions = functions != null ? functions : new LocalFunctions(analysis);
        functions.add(declared.function());
      }
    }
    if (functions != null) {
      functions.summarize(findings);
    }
  }

  private void declare(BoundDeclaration node) {
    BoundExpression initializer = node.initializer();
    int mark = analysis.slots.mark();
    if (!(initializer instanceof BoundConstant)) {
      track(node.variable());
    }
    if (initializer != null) {
      visitExpression(initializer);
      assign(analysis.slots.of(node.variable()));
      analysis.slots.release(mark);
    }
  }

  /** Splits on the condition of a statement, where a constant also decides what is reachable. */
  private FlowState test(@Nullable BoundExpression condition) {
    if (condition == null) {
      return FlowState.unreachable();
    }
    FlowState whenFalse = split(condition);
    if (condition.isError() || (condition instanceof BoundConstant && !analysis.ignoresConstants)) {
      (BoundConstant.is(condition, false) ? state : whenFalse).isReachable = false;
    }
    return whenFalse;
  }

  private void branches(BoundIf node) {
    FlowState after = FlowState.unreachable();
    for (BoundBranch branch : node.branches()) {
      FlowState whenFalse = test(branch.condition());
      visitStatement(branch.body());
      after.join(enter(whenFalse));
    }
    if (node.otherwise() != null) {
      visitStatement(node.otherwise());
    }
    state.join(after);
  }

  private void loop(BoundLoop loop) {
    int mark = analysis.slots.mark();
    trackAll(loop.variables(), false);
    FlowState exit = loop.bodyFirst() ? null : test(loop.condition());
    visitStatement(loop.body());
    state.join(jumps.arrive(loop.next()));
    if (loop.update() != null) {
      visitStatement(loop.update());
    }
    state = exit != null ? exit : test(loop.condition());
    state.join(jumps.arrive(loop.exit()));
    analysis.slots.release(mark);
  }

  private void foreach(BoundForeach loop) {
    visitExpression(loop.collection());
    FlowState exit = state.copy();
    visitStatement(loop.body());
    jumps.arrive(loop.next());
    state = exit;
    state.join(jumps.arrive(loop.exit()));
  }

  private void sections(BoundSwitch node) {
    int mark = analysis.slots.mark();
    trackAll(node.variables(), true);
    List<BoundStatement> all = node.statements();
    summarizeFunctions(all);
    visitExpression(node.input().value());
    FlowState start = state;
    FlowState unmatched = node.isExhaustive() ? null : start;
    for (BoundSection section : node.sections()) {
      FlowState chosen = FlowState.unreachable();
      for (BoundCase label : section.cases()) {
        match(label, start);
        chosen.join(state);
      }
      if (section.isDefault()) {
        chosen.join(unmatched);
        unmatched = null;
      }
      state = chosen;
      label(section.label());
      hasWarned = false;
      each(section.statements());
      if (state.isReachable) {
        find(new Finding(FlowProblem.FALL_THROUGH, section.span(), "", "end it with 'break;'"));
      }
    }
    closeLabels(all);
    state = FlowState.unreachable();
    state.join(unmatched);
    state.join(jumps.arrive(node.exit()));
    analysis.slots.release(mark);
  }

  private void guarded(BoundTry node) {
    Jumps outer = jumps;
    jumps = node.finallyBlock() != null && analysis.isModern ? new Jumps() : outer;
    FlowState start = state.copy();
    visitStatement(node.body());
    FlowState after = state;
    for (BoundCatch handler : node.catches()) {
      state = start.copy();
      handle(handler);
      after.join(state);
    }
    if (node.finallyBlock() != null) {
      Jumps leaving = jumps;
      jumps = outer;
      state = start;
      visitStatement(node.finallyBlock());
      after.passThrough(state);
      // In the older dialects, as in Mono, a jump gains nothing from the finally block.
      if (analysis.isModern) {
        outer.addAll(leaving, state);
      }
    }
    state = after;
  }

  private void handle(BoundCatch handler) {
    int mark = analysis.slots.mark();
    if (handler.filter() != null) {
      trackAll(handler.variables(), false);
      assign(handler.exception() == null ? null : analysis.slots.of(handler.exception()));
      split(handler.filter());
    }
    visitStatement(handler.body());
    analysis.slots.release(mark);
  }

  private void label(Label label) {
    state.join(jumps.arrive(label));
    state.join(analysis.backwardJumps().get(label));
    labels = labels != null ? labels : new HashMap<>();
    labels.put(label, state.copy());
  }

  /** Lets the jumps arrive that went back to the labels of a block. */
  private void closeLabels(List<BoundStatement> statements) {
    for (BoundStatement statement : statements) {
      if (statement instanceof BoundLabel place && labels != null) {
        FlowState assumed = labels.remove(place.label());
        FlowState backward = jumps.arrive(place.label());
        if (assumed != null && backward != null && !assumed.covers(backward)) {
          backward.join(analysis.backwardJumps().put(place.label(), backward));
          isStale = true;
        }
      }
    }
  }
}
