package org.cblang.internal.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.internal.types.Arithmetic;
import org.cblang.ir.IrBinary;
import org.cblang.ir.IrBinaryOperator;
import org.cblang.ir.IrBlock;
import org.cblang.ir.IrBranch;
import org.cblang.ir.IrBreak;
import org.cblang.ir.IrCase;
import org.cblang.ir.IrCatch;
import org.cblang.ir.IrConditional;
import org.cblang.ir.IrConstant;
import org.cblang.ir.IrContinue;
import org.cblang.ir.IrDeclare;
import org.cblang.ir.IrExpression;
import org.cblang.ir.IrGetLocal;
import org.cblang.ir.IrIf;
import org.cblang.ir.IrLabel;
import org.cblang.ir.IrLabeled;
import org.cblang.ir.IrLoop;
import org.cblang.ir.IrSetLocal;
import org.cblang.ir.IrStatement;
import org.cblang.ir.IrSwitch;
import org.cblang.ir.IrTry;
import org.cblang.ir.IrUnary;
import org.cblang.ir.IrUnaryOperator;
import org.cblang.ir.IrWalker;
import org.cblang.language.Rule;
import org.cblang.symbol.BuiltinType;
import org.cblang.symbol.LocalSymbol;
import org.jspecify.annotations.Nullable;

/** C#'s reachability and definite assignment, over the IR of one body. */
final class Flow extends IrWalker {
  /** What is known at a point of the code. Where it cannot be reached, nothing is unassigned. */
  private static final class State {
    private final BitSet unassigned;
    private boolean reachable;

    private State(BitSet unassigned, boolean reachable) {
      this.unassigned = unassigned;
      this.reachable = reachable;
    }

    static State unreachable() {
      return new State(new BitSet(0), false);
    }

    State copy() {
      return new State((BitSet) unassigned.clone(), reachable);
    }

    void join(State other) {
      unassigned.or(other.unassigned);
      reachable |= other.reachable;
    }
  }

  private record Jump(IrLabel target, boolean continues, State state) {}

  private final Program program;
  private final boolean ignoresConstants;
  private final IdentityHashMap<LocalSymbol, Integer> indexes = new IdentityHashMap<>(4);
  private final List<Jump> jumps = new ArrayList<>();
  private State state = new State(new BitSet(0), true);

  Flow(Program program) {
    this.program = program;
    this.ignoresConstants = program.has(Rule.LITERAL_REACHABILITY);
  }

  /** Reports what is wrong on the way, and tells whether the end of the body can be reached. */
  boolean canComplete(IrBlock body) {
    visitStatement(body);
    return state.reachable;
  }

  @Override
  protected void visitStatement(IrStatement node) {
    switch (node.kind()) {
      case DECLARE -> declare((IrDeclare) node);
      case IF -> branches((IrIf) node);
      case LOOP -> loop((IrLoop) node);
      case SWITCH -> cases((IrSwitch) node);
      case TRY -> guarded((IrTry) node);
      case LABELED -> labeled((IrLabeled) node);
      case BREAK -> jump(((IrBreak) node).target(), false);
      case CONTINUE -> jump(((IrContinue) node).target(), true);
      case RETURN, THROW -> {
        super.visitStatement(node);
        state = State.unreachable();
      }
      case BLOCK, EVALUATE -> super.visitStatement(node);
    }
  }

  @Override
  protected void visitExpression(IrExpression node) {
    if (indexes.isEmpty()) {
      return; // No variable can be unassigned yet, and expressions do not change reachability.
    }
    if (node instanceof IrGetLocal read) {
      Integer index = indexes.get(read.local());
      if (index != null && state.unassigned.get(index)) {
        program.error(FlowProblem.UNASSIGNED, read.span(), read.local().name());
        state.unassigned.clear(index);
      }
    } else if (node instanceof IrSetLocal write) {
      visitExpression(write.value());
      Integer index = indexes.get(write.local());
      if (index != null) {
        state.unassigned.clear(index);
      }
    } else if (node instanceof IrConditional
        || (node instanceof IrBinary binary && Arithmetic.isShortCircuit(binary.operator()))) {
      State whenFalse = split(node);
      state.join(whenFalse);
    } else {
      super.visitExpression(node);
    }
  }

  /** Leaves the state for when a condition holds, and returns the one for when it does not. */
  private State split(IrExpression condition) {
    if (condition instanceof IrConstant constant
        && (constant.value() instanceof Boolean || Ir.isError(constant))) {
      State whenFalse = state.copy();
      (Ir.isConstant(constant, false) ? state : whenFalse).unassigned.clear();
      return whenFalse;
    }
    if (condition instanceof IrUnary not && not.operator() == IrUnaryOperator.NOT) {
      State whenTrue = split(not.operand());
      return enter(whenTrue);
    }
    if (condition instanceof IrBinary binary && Arithmetic.isShortCircuit(binary.operator())) {
      State leftFalse = split(binary.left());
      boolean or = binary.operator() == IrBinaryOperator.OR_ELSE;
      State skipped = or ? enter(leftFalse) : leftFalse;
      State whenFalse = split(binary.right());
      (or ? state : whenFalse).join(skipped);
      return whenFalse;
    }
    if (condition instanceof IrConditional choice) {
      State second = split(choice.condition());
      State firstFalse = split(choice.whenTrue());
      State firstTrue = enter(second);
      firstFalse.join(split(choice.whenFalse()));
      state.join(firstTrue);
      return firstFalse;
    }
    visitExpression(condition);
    return state.copy();
  }

  /** Splits on the condition of a statement, where a constant also decides what is reachable. */
  private State test(@Nullable IrExpression condition) {
    if (condition == null) {
      return State.unreachable();
    }
    State whenFalse = split(condition);
    if (condition instanceof IrConstant && (!ignoresConstants || Ir.isError(condition))) {
      (Ir.isConstant(condition, false) ? state : whenFalse).reachable = false;
    }
    return whenFalse;
  }

  /** Goes on in another state, and returns the one that was current. */
  private State enter(State next) {
    State previous = state;
    state = next;
    return previous;
  }

  private void declare(IrDeclare declare) {
    if (declare.initializer() != null) {
      visitExpression(declare.initializer());
    } else if (state.reachable && declare.local().type() != BuiltinType.ERROR) {
      state.unassigned.set(indexes.size());
      indexes.put(declare.local(), indexes.size());
    }
  }

  private void branches(IrIf statement) {
    State after = State.unreachable();
    for (IrBranch branch : statement.branches()) {
      State whenFalse = test(branch.condition());
      visitStatement(branch.body());
      after.join(enter(whenFalse));
    }
    if (statement.otherwise() != null) {
      visitStatement(statement.otherwise());
    }
    state.join(after);
  }

  private void loop(IrLoop loop) {
    int mark = jumps.size();
    State exit = loop.bodyFirst() ? null : test(loop.condition());
    visitStatement(loop.body());
    land(mark, loop.label(), true);
    if (loop.update() != null) {
      visitStatement(loop.update());
    }
    state = exit != null ? exit : test(loop.condition());
    land(mark, loop.label(), false);
  }

  private void labeled(IrLabeled statement) {
    int mark = jumps.size();
    visitStatement(statement.body());
    land(mark, statement.label(), false);
  }

  private void cases(IrSwitch statement) {
    visitExpression(statement.value());
    State start = state;
    IrConstant known =
        statement.value() instanceof IrConstant constant && !Ir.isError(constant) ? constant : null;
    boolean matched = false;
    for (IrCase section : statement.cases()) {
      boolean matches = false;
      for (IrConstant value : section.values()) {
        matches |= known != null && Objects.equals(known.value(), value.value());
      }
      matched |= matches;
      section(section.body(), known == null || matches ? start.copy() : State.unreachable());
    }
    state = matched ? State.unreachable() : start;
    if (statement.otherwise() != null) {
      section(statement.otherwise(), state);
    }
  }

  private void section(IrBlock section, State start) {
    state = start;
    visitStatement(section);
    if (enter(State.unreachable()).reachable) {
      program.errorWithHint(FlowProblem.FALL_THROUGH, section.span(), "end it with 'break;'");
    }
  }

  private void guarded(IrTry statement) {
    State start = state.copy();
    visitStatement(statement.body());
    State after = state;
    for (IrCatch handler : statement.catches()) {
      state = start.copy();
      visitStatement(handler.body());
      after.join(state);
    }
    if (statement.finallyBlock() != null) {
      state = start;
      visitStatement(statement.finallyBlock());
      // As in Mono, a jump out of the guarded block gains nothing from the finally block.
      after.unassigned.and(state.unassigned);
      after.reachable &= state.reachable;
    }
    state = after;
  }

  private void jump(IrLabel target, boolean continues) {
    jumps.add(new Jump(target, continues, enter(State.unreachable())));
  }

  /** Joins the jumps, made since {@code mark}, that arrive here. */
  private void land(int mark, IrLabel label, boolean continues) {
    for (int i = jumps.size() - 1; i >= mark; i--) {
      if (jumps.get(i).target == label && jumps.get(i).continues == continues) {
        state.join(jumps.remove(i).state);
      }
    }
  }
}
