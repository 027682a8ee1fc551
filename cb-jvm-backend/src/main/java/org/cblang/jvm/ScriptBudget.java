package org.cblang.jvm;

import java.time.Duration;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Budgets;

/**
 * Bounds and measures, together, the calls into scripts that this thread makes until it is closed.
 * It gives one call or one tenant tighter limits without recompiling, and tells what was used.
 *
 * <pre>{@code
 * ScriptBudget budget = compiler.openBudget(tenant.limits());
 * try (budget) {
 *   return rule.price(order);
 * } finally {
 *   tenant.bill(budget.steps(), budget.allocatedBytes(), budget.elapsed());
 * }
 * }</pre>
 *
 * <p>It only tightens: each call also keeps the limits that it was compiled with. Its time runs
 * from its opening, the host's own code included, and with {@link Limits#none()} it only measures.
 * It holds for the programs of the compiler or {@link JvmBackend} that opened it, and of any other
 * that has such checks. It does not reach into a jar from {@code cb compile}, which carries its own
 * run-time library.
 *
 * <p>Budgets nest, and the outer is charged what the inner used. Close one on the thread that
 * opened it; after that, any thread that it is handed to can read it.
 */
public final class ScriptBudget implements AutoCloseable {
  private final long startNanos = System.nanoTime();
  private final Budget scope;
  private long endNanos;
  private boolean closed;

  ScriptBudget(Limits limits) {
    scope = Budgets.openScope(limits.metering(), startNanos);
  }

  /** Returns the steps of the calls that have ended, those that were stopped included. */
  public long steps() {
    return scope.usedSteps();
  }

  /** Returns the estimated bytes that those calls allocated. */
  public long allocatedBytes() {
    return scope.usedBytes();
  }

  /** Returns the characters that those calls wrote to the console. */
  public long outputChars() {
    return scope.usedChars();
  }

  /** Returns the time from opening to closing, or until now. */
  public Duration elapsed() {
    return Duration.ofNanos((closed ? endNanos : System.nanoTime()) - startNanos);
  }

  /**
   * Ends the budget. Closing again does nothing.
   *
   * @throws IllegalStateException on another thread, or while a budget opened later is still open
   */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    if (!Budgets.closeScope(scope)) {
      throw new IllegalStateException(
          "close a budget on the thread that opened it, after those opened later");
    }
    endNanos = System.nanoTime();
    closed = true;
  }

  /** Lists what was used, for a log. */
  @Override
  public String toString() {
    return "ScriptBudget["
        + steps()
        + " steps, "
        + elapsed().toMillis()
        + " ms, "
        + allocatedBytes()
        + " bytes, "
        + outputChars()
        + " characters]";
  }
}
