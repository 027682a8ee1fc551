package org.cblang.internal.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.cblang.internal.bound.BoundExpression;
import org.cblang.internal.bound.BoundField;
import org.cblang.internal.bound.BoundVariable;
import org.cblang.internal.bound.BoundWalker;
import org.cblang.internal.bound.Variable;
import org.cblang.internal.model.MethodInfo;
import org.cblang.internal.problem.FlowProblem;
import org.cblang.source.Span;
import org.cblang.symbol.BuiltinType;
import org.jspecify.annotations.Nullable;

/** One pass over one function: its current state, and what reads and assignments do to that. */
abstract class VariableFlow extends BoundWalker {
  /** Copying so many slots costs about a unit of work. */
  private static final int SLOTS_PER_UNIT = 16384;

  final Analysis analysis;
  final List<Finding> findings = new ArrayList<>(0);

  /** The slots below {@link #outerSlots} that were read while unassigned. */
  final BitSet capturedReads = new BitSet(0);

  /** How many slots lie outside the nearest local function, whose callers must assign them. */
  final int outerSlots;

  /** Whether a statement was unreadable, so that odd flow may be its fault. */
  final boolean isDamaged;

  FlowState state;

  VariableFlow(Analysis analysis, FlowState start, int outerSlots, boolean isDamaged) {
    this.analysis = analysis;
    this.state = start;
    this.outerSlots = outerSlots;
    this.isDamaged = isDamaged;
  }

  /** Goes on in another state, and returns the one that was current. */
  final FlowState enter(FlowState next) {
    FlowState previous = state;
    state = next;
    return previous;
  }

  final void charge(Span place) {
    analysis.meter.charge(1 + state.unassigned.length() / SLOTS_PER_UNIT, place);
  }

  final void find(FlowProblem problem, Span span, String name) {
    find(new Finding(problem, span, name, null));
  }

  final void find(Finding finding) {
    if (!isDamaged) {
      findings.add(finding);
    }
  }

  /** Starts to follow a variable, which is unassigned. */
  final void track(Variable variable) {
    if (!analysis.isShallow
        && !isDamaged
        && variable.type() != BuiltinType.ERROR
        && analysis.slots.of(variable) == null) {
      Layout.Part part = analysis.slots.add(variable, analysis.layoutOf(variable));
      state.unassigned.set(part.first(), part.end(), state.isReachable);
    }
  }

  /**
   * Follows those of a scope's variables that expressions declare, and perhaps those that
   * statements do.
   */
  final void trackAll(List<Variable> variables, boolean alsoOfStatements) {
    for (int i = 0; i < variables.size(); i++) {
      Variable.Origin origin = variables.get(i).origin();
      if (origin == Variable.Origin.EXPRESSION
          || (alsoOfStatements && origin == Variable.Origin.STATEMENT)) {
        track(variables.get(i));
      }
    }
  }

  final void assign(Layout.@Nullable Part part) {
    if (part != null) {
      state.unassigned.clear(part.first(), part.end());
    }
  }

  static boolean isUnassigned(Layout.Part part, FlowState state) {
    return part.end() == part.first() + 1
        ? state.unassigned.get(part.first())
        : !state.unassigned.get(part.first(), part.end()).isEmpty();
  }

  /**
   * Reads a variable or a part of one. It counts as assigned afterwards, so as to be reported once.
   */
  final void read(Layout.Part part, BoundExpression place) {
    if (!isUnassigned(part, state)) {
      return;
    }
    if (part.first() < outerSlots) {
      for (int slot = part.first(); slot < part.end(); slot++) {
        if (state.unassigned.get(slot)) {
          capturedReads.set(slot);
        }
      }
    } else {
      find(FlowProblem.UNASSIGNED, place.span(), spell(place));
    }
    assign(part);
  }

  /** Reads what a local function reads; if it is called here, also assigns what it assigns. */
  final void use(MethodInfo method, Span place, boolean isCall) {
    LocalFunctions.Summary summary =
        method.kind() == MethodInfo.Kind.LOCAL_FUNCTION ? analysis.summaries().get(method) : null;
    if (summary == null) {
      return;
    }
    charge(place);
    summary.use();
    BitSet reads = summary.reads;
    for (int slot = reads.intersects(state.unassigned) ? reads.nextSetBit(0) : -1;
        slot >= 0;
        slot = reads.nextSetBit(slot + 1)) {
      if (slot < outerSlots && state.unassigned.get(slot)) {
        capturedReads.set(slot);
      } else if (state.unassigned.get(slot)) {
        Variable variable = analysis.slots.ownerOf(slot);
        find(FlowProblem.UNASSIGNED, place, variable.name());
        assign(analysis.slots.of(variable));
      }
    }
    if (isCall) {
      state.unassigned.andNot(summary.writes);
    }
  }

  private static String spell(@Nullable BoundExpression place) {
    return place instanceof BoundField field
        ? spell(field.receiver()) + "." + field.field().name()
        : ((BoundVariable) Objects.requireNonNull(place)).variable().name();
  }
}
