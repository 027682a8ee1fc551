package org.cblang.jvm;

import java.util.Map;
import java.util.Objects;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.emit.ProgramEmitter;
import org.cblang.internal.emit.SharedLoaderSink;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.split.MethodSplitter;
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
    Allowance metering = limits.metering();
    WorkMeter meter = WorkMeter.of(diagnostics);
    try {
      IrProgram split =
          metering.isLimited()
              ? MethodSplitter.splitForMetering(program, meter)
              : MethodSplitter.split(program, meter);
      int number = diagnostics instanceof SharedLoaderSink shared ? shared.number() : 0;
      return new ProgramEmitter(split, metering, meter, number).emit(diagnostics);
    } catch (WorkMeter.Exhausted reported) {
      return Output.of(Map.of());
    }
  }
}
