package org.cblang.jvm;

import java.util.Objects;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.emit.Generator;
import org.cblang.internal.emit.Placement;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Backend;
import org.cblang.phase.Output;

/**
 * The stock backend. It is immutable and thread-safe, and the same program gives the same bytes.
 */
public final class JvmBackend implements Backend {
  private final Limits limits;

  /** Makes a backend whose programs have no limits. */
  public JvmBackend() {
    this(Limits.none());
  }

  /** Makes a backend that builds limits into its programs, after every pass has run. */
  public JvmBackend(Limits limits) {
    this.limits = Objects.requireNonNull(limits);
  }

  /** Returns class files in the package {@code cb.script}. */
  @Override
  public Output generate(IrProgram program, DiagnosticSink diagnostics) {
    return Generator.generate(program, limits.metering(), Placement.ALONE, diagnostics);
  }

  /**
   * Opens a budget for this thread's calls into the programs of this backend. A host that has not
   * given its compiler a backend calls the compiler's {@code openBudget} instead.
   *
   * @throws IllegalStateException if those programs lack the checks for it: the backend has no
   *     limit, or the budget has a call depth and the backend has none
   */
  public ScriptBudget openBudget(Limits tighter) {
    if (!limits.metering().isLimited()) {
      throw new IllegalStateException(
          "scripts that were compiled without limits have no checks, so a budget could neither stop nor measure them; compile with some, such as Limits.untrusted()");
    }
    if (tighter.metering().countsDepth() && !limits.metering().countsDepth()) {
      throw new IllegalStateException(
          "scripts that were compiled without a call depth do not count theirs; compile with one");
    }
    return new ScriptBudget(tighter);
  }
}
