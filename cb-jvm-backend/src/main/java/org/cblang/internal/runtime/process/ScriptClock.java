package org.cblang.internal.runtime.process;

import java.time.Clock;
import java.util.Map;
import org.cblang.internal.runtime.Budget;
import org.cblang.internal.runtime.Globals;
import org.jspecify.annotations.Nullable;

/**
 * Finds the clock that the host gave to the running script. It belongs to the program, however that
 * is called, so it is found through the class loader of the nearest script on the stack.
 */
public final class ScriptClock {
  /** The global that holds it, which no script can spell. */
  private static final String GLOBAL = "$clock";

  /** What a walk of the stack costs. */
  private static final int WALK_STEPS = 32;

  /** Most hosts set no clock, and until one does, no stack is walked. */
  private static volatile boolean anyWasSet;

  /** Gives a clock that may differ from call to call, or null for the default. */
  public interface Source {
    @Nullable Clock clock();
  }

  private ScriptClock() {}

  /** Adds a {@link Clock}, or a {@link Source} of one, to a program's globals. */
  public static void addTo(Map<String, Object> globals, Object clock) {
    anyWasSet = true;
    globals.put(GLOBAL, clock);
  }

  /** Returns the program's clock, which by default has the system's time, in UTC. */
  public static Clock current(Budget budget) {
    Object given = anyWasSet ? ofNearestScript(budget) : null;
    Object clock = given instanceof Source source ? source.clock() : given;
    return clock instanceof Clock set ? set : Clock.systemUTC();
  }

  private static @Nullable Object ofNearestScript(Budget budget) {
    budget.steps(WALK_STEPS);
    budget.hostCall();
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .map(frame -> frame.getDeclaringClass().getClassLoader())
                    .filter(Globals.class::isInstance)
                    .findFirst())
        .map(loader -> ((Globals) loader).global(GLOBAL))
        .orElse(null);
  }
}
