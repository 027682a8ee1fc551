package org.cblang.internal.runtime;

import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cblang.internal.exception.ExceptionCosts;
import org.cblang.internal.runtime.Budget.Purpose;
import org.cblang.internal.runtime.names.ClassNames;

/**
 * Gives each call from the host its budget. A thread's budgets form a chain: a callback runs on the
 * budget that is open, unless its own limits are tighter, and then on a part of that budget.
 */
public final class Budgets {
  /**
   * Each thread reuses its outermost budget, so entering allocates nothing. It holds no program.
   */
  private static final ThreadLocal<Budget> OUTERMOST = new ThreadLocal<>();

  static {
    ExceptionCosts.chargeTo(new RunningScript());
  }

  private Budgets() {}

  /** Returns the budget for a call from the host, which the caller then opens and closes. */
  public static Budget enter(long steps, long nanos, long bytes, int depth, long chars) {
    Budget budget = innermost();
    if (budget.entries == 0 && budget.outer == null) {
      return budget.refill(steps, nanos, bytes, depth, chars);
    }
    return runsOn(budget, steps, nanos, bytes, depth, chars)
        ? budget
        : nest(budget, Purpose.CALL, steps, nanos, bytes, depth, chars);
  }

  /**
   * Returns an open budget for a constructor that the host calls. The JVM lets no handler cover the
   * call of another constructor, so only success reaches {@link #constructed}. The budget of one
   * that failed is dropped when it is next found.
   */
  public static Budget enterConstructor(long steps, long nanos, long bytes, int depth, long chars) {
    Budget budget = innermost(outermost(), 1);
    Budget part = nest(budget, Purpose.CONSTRUCTION, steps, nanos, bytes, depth, chars);
    part.entries = 1;
    return part;
  }

  public static void constructed(Budget budget) {
    budget.entries = 0;
    settle(budget);
  }

  /**
   * Stands in for a budget in a method that is too brief to pass its own limits. It only has to
   * mind an interrupt, and any budget that is open already.
   */
  public static void passBriefly(int steps) {
    if (isWatched()) {
      chargeBriefMethod(steps);
    }
  }

  public static boolean isWatched() {
    Budget outermost = outermost();
    return outermost.entries != 0
        || outermost.inner != null
        || Thread.currentThread().isInterrupted();
  }

  public static void chargeBriefMethod(int steps) {
    Budget budget =
        enter(Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE);
    long opened = budget.open();
    try {
      budget.requireDepth();
      budget.steps(steps - 1);
      budget.getterCall();
    } finally {
      budget.close(opened);
    }
  }

  /** Starts a block of the host's code, whose calls share these limits. Its clock runs from now. */
  public static Budget openScope(Allowance limits, long nowNanos) {
    Budget scope =
        nest(
            innermost(),
            Purpose.SCOPE,
            limits.steps(),
            limits.nanos(),
            limits.bytes(),
            limits.depth(),
            limits.chars());
    var unused = scope.pace.nanosLeft(nowNanos);
    return scope;
  }

  /** Ends a scope. Returns false, and does nothing, unless it is this thread's innermost budget. */
  public static boolean closeScope(Budget scope) {
    if (innermost() != scope) {
      return false;
    }
    settle(scope);
    return true;
  }

  /** Returns the running budget, or else one with these limits for a look at a script's value. */
  public static Budget enterInspection(long steps, long nanos, long bytes, int depth) {
    Budget budget = innermost();
    return budget.entries > 0
        ? budget
        : nest(budget, Purpose.INSPECTION, steps, nanos, bytes, depth, Long.MAX_VALUE);
  }

  static Budget innermost() {
    Budget budget = outermost();
    return budget.inner == null ? budget : innermost(budget, 0);
  }

  /** Drops what was left open within a budget, and charges its outer one if it has ended. */
  static void settle(Budget budget) {
    Budget abandoned = budget.inner;
    if (abandoned != null) {
      abandoned.entries = 0;
      settle(abandoned);
    }
    if (budget.entries == 0 && budget.outer != null && budget.outer.inner == budget) {
      budget.outer.absorb(budget);
    }
  }

  private static Budget outermost() {
    Budget budget = OUTERMOST.get();
    if (budget == null) {
      budget = new Budget(null, Purpose.CALL);
      OUTERMOST.set(budget);
    }
    return budget;
  }

  /** {@code asking} counts the constructors that are on the stack but have no budget yet. */
  private static Budget innermost(Budget from, int asking) {
    Budget budget = from;
    while (budget.inner != null) {
      budget = budget.inner;
    }
    if (budget.purpose == Purpose.CONSTRUCTION
        && budget.entries == 1
        && StackWalker.getInstance().walk(new RunningConstructors()) <= asking) {
      constructed(budget);
      return innermost(from, asking);
    }
    return budget;
  }

  private static boolean runsOn(
      Budget budget, long steps, long nanos, long bytes, int depth, long chars) {
    return budget.entries > 0 && budget.isWithin(steps, nanos, bytes, depth, chars);
  }

  private static Budget nest(
      Budget outer, Purpose purpose, long steps, long nanos, long bytes, int depth, long chars) {
    if (outer.entries == 0 && outer.outer == null) {
      outer.refill(
          Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE);
    }
    Budget part = outer.subdivide(purpose, steps, nanos, bytes, depth, chars);
    outer.inner = part;
    return part;
  }

  private static final class RunningScript implements ExceptionCosts.Payer {
    @Override
    public void pay(long steps, long bytes) {
      Budget budget = Budget.current();
      budget.steps(steps);
      budget.allocate(bytes);
    }
  }

  /** Counts the constructors that the host called: the generated ones that have no lines. */
  private static final class RunningConstructors
      implements Function<Stream<StackWalker.StackFrame>, Integer> {
    @Override
    public Integer apply(Stream<StackWalker.StackFrame> frames) {
      int count = 0;
      for (Iterator<StackWalker.StackFrame> each = frames.iterator(); each.hasNext(); ) {
        StackWalker.StackFrame frame = each.next();
        if (frame.getClassName().startsWith(ClassNames.PACKAGE)
            && frame.getMethodName().equals("<init>")
            && frame.getLineNumber() < 0) {
          count++;
        }
      }
      return count;
    }
  }
}
