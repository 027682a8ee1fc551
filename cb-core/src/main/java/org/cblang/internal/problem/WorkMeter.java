package org.cblang.internal.problem;

import java.time.Duration;
import java.util.List;
import org.cblang.ast.CompilationUnit;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;
import org.cblang.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The budget of one compilation: its work, its constants and its time. Past a limit it reports one
 * error and throws {@link Exhausted}, which the phase catches. Not thread-safe.
 */
public final class WorkMeter {
  /** Several times what ordinary code needs, so that mere length never reaches the limit. */
  private static final int UNITS_PER_SOURCE_CHAR = 16;

  /** Reading the clock costs about as much as a unit. */
  private static final int UNITS_BETWEEN_CLOCK_READINGS = 256;

  private static final int UNITS_FOR_A_HINT = 100_000;

  /** A sink that brings its compilation's meter to each phase. */
  public interface Carrier extends DiagnosticSink {
    WorkMeter meter();
  }

  /** Ends a phase whose budget is spent. The error has been reported. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Exhausted() {
      super(null, null, false, false);
    }
  }

  private final CompilerLimits limits;
  private final DiagnosticSink sink;
  private final @Nullable Duration timeout;
  private final long startNanos;
  private long workLeft;
  private long constantCharsLeft;
  private long unitsUntilClock;
  private boolean exhausted;

  /** Starts the clock. */
  public WorkMeter(CompilerLimits limits, DiagnosticSink sink) {
    this(limits, sink, limits.timeout().isPresent() ? System.nanoTime() : 0);
  }

  private WorkMeter(CompilerLimits limits, DiagnosticSink sink, long startNanos) {
    this.limits = limits;
    this.sink = sink;
    this.startNanos = startNanos;
    timeout = limits.timeout().orElse(null);
    // Halved, so that what the sources add cannot overflow.
    workLeft = Math.min(limits.maxWork(), Long.MAX_VALUE / 2);
    constantCharsLeft = Math.min(limits.maxConstantChars(), Long.MAX_VALUE / 2);
  }

  /**
   * Returns the meter of the compilation that a sink belongs to. A phase that is run alone, or with
   * a sink of the host's, gets one of its own.
   */
  public static WorkMeter of(
      DiagnosticSink sink, CompilerLimits limits, List<CompilationUnit> units) {
    if (sink instanceof Carrier carrier) {
      return carrier.meter();
    }
    WorkMeter meter = new WorkMeter(limits, sink);
    for (CompilationUnit unit : units) {
      meter.allowFor(unit.span().source());
    }
    return meter;
  }

  /** Does the same for a parser. */
  public static WorkMeter of(DiagnosticSink sink, CompilerLimits limits, Source source) {
    WorkMeter meter = of(sink, limits, List.of());
    if (!(sink instanceof Carrier)) {
      meter.allowFor(source);
    }
    return meter;
  }

  /** Returns the meter that a sink brings, for a phase that has no limits of its own. */
  public static WorkMeter of(DiagnosticSink sink) {
    return sink instanceof Carrier carrier
        ? carrier.meter()
        : new WorkMeter(CompilerLimits.defaults().withMaxWork(Long.MAX_VALUE), sink);
  }

  /** Returns a meter for work on a source that only improves a hint: small, and on this clock. */
  public WorkMeter aside(Source source, DiagnosticSink other) {
    WorkMeter meter =
        new WorkMeter(
            limits.withMaxWork(Math.min(limits.maxWork(), UNITS_FOR_A_HINT)), other, startNanos);
    meter.allowFor(source);
    return meter;
  }

  /** Adds the work and the constants that a source's length explains. */
  public void allowFor(Source source) {
    workLeft += (long) UNITS_PER_SOURCE_CHAR * source.text().length();
    constantCharsLeft += source.text().length();
  }

  /**
   * Charges work before it is done: a unit for each node bound, candidate tried or type compared.
   */
  public void charge(long units, Span place) {
    workLeft -= units;
    if (workLeft < 0) {
      throw stop(SourceProblem.TOO_MUCH_WORK, place, limits.maxWork());
    }
    unitsUntilClock -= units;
    if (unitsUntilClock < 0) {
      checkTime(place);
    }
  }

  /** Charges a constant string before it is made. */
  public void chargeConstant(long chars, Span place) {
    constantCharsLeft -= chars;
    if (constantCharsLeft < 0) {
      throw stop(SourceProblem.CONSTANTS_TOO_LARGE, place, limits.maxConstantChars());
    }
  }

  /** Notes a little work that only the timeout bounds, since earlier phases paid for its input. */
  public void tick(Span place) {
    if (isClockDue()) {
      checkTime(place);
    }
  }

  /**
   * Is {@link #tick} for a caller that would rather not find the place unless it must {@link
   * #checkTime}.
   */
  public boolean isClockDue() {
    return --unitsUntilClock < 0;
  }

  /** Looks at the clock now. */
  public void checkTime(Span place) {
    unitsUntilClock = UNITS_BETWEEN_CLOCK_READINGS;
    if (timeout != null && System.nanoTime() - startNanos > timeout.toNanos()) {
      throw stop(SourceProblem.TIMED_OUT, place, timeout.toMillis());
    }
  }

  /** Tells whether a limit was passed, after which no phase need run. */
  public boolean isExhausted() {
    return exhausted;
  }

  private Exhausted stop(SourceProblem problem, Span place, long limit) {
    if (!exhausted) {
      exhausted = true;
      sink.report(Reporter.diagnostic(problem, place, limit));
    }
    workLeft = -1;
    return new Exhausted();
  }
}
