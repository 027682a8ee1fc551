package org.cblang.internal.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cblang.internal.bound.BoundFunction;
import org.jspecify.annotations.Nullable;

/**
 * The local functions of one block. Each reads and assigns captured variables at its calls
 * (standard, 9.4.4.33), so it is summarized first, and again whenever one that it calls changes.
 */
final class LocalFunctions {
  /** What a call does to the variables outside the function. */
  static final class Summary {
    /** Those that it may read before it assigns them. */
    final BitSet reads = new BitSet(0);

    /** Those that it surely assigns: at first all, so that recursion finds the best answer. */
    final BitSet writes = new BitSet(0);

    private final LocalFunctions block;
    private final BoundFunction function;
    private final Set<Summary> callers = new LinkedHashSet<>();
    private List<Finding> findings = List.of();

    private Summary(LocalFunctions block, BoundFunction function) {
      this.block = block;
      this.function = function;
    }

    /** Notes that what is being analyzed depends on this. */
    void use() {
      if (block.current != null) {
        callers.add(block.current);
      }
    }
  }

  private final Analysis analysis;
  private final List<Summary> functions = new ArrayList<>();
  private @Nullable Summary current;

  LocalFunctions(Analysis analysis) {
    this.analysis = analysis;
  }

  void add(BoundFunction function) {
    Summary summary = new Summary(this, function);
    summary.writes.set(0, function.yieldType() == null ? analysis.slots.count() : 0);
    functions.add(summary);
    Summary earlier = analysis.summaries().put(function.method(), summary);
    // Starting afresh on each pass over the outer function would be exponential in the nesting.
    if (earlier != null) {
      summary.reads.or(earlier.reads);
      summary.writes.and(earlier.writes);
    }
  }

  /** Summarizes them all, and adds what is wrong in them to a list. */
  void summarize(List<Finding> findings) {
    Set<Summary> stale = new LinkedHashSet<>(functions);
    while (!stale.isEmpty()) {
      Summary next = stale.iterator().next();
      stale.remove(next);
      current = next;
      if (update(next)) {
        stale.addAll(next.callers);
      }
    }
    current = null;
    for (Summary summary : functions) {
      findings.addAll(summary.findings);
    }
  }

  private boolean update(Summary summary) {
    int outerSlots = analysis.slots.count();
    FlowState start = new FlowState(new BitSet(outerSlots), true);
    start.unassigned.set(0, outerSlots);
    StatementFlow pass = StatementFlow.analyze(analysis, summary.function, start, outerSlots);
    summary.findings = pass.findings;
    int readsBefore = summary.reads.cardinality();
    boolean assignsLess = summary.writes.intersects(pass.state.unassigned);
    summary.reads.or(pass.capturedReads);
    summary.writes.andNot(pass.state.unassigned);
    return assignsLess || summary.reads.cardinality() > readsBefore;
  }
}
