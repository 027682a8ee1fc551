package org.cblang.internal.emit;

import java.util.Map;
import java.util.Objects;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.problem.BackendProblem;
import org.cblang.internal.problem.Reporter;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.split.MethodSplitter;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Output;

/** The backend's steps. */
public final class Generator {
  private Generator() {}

  /** Returns {@link ClassFiles}, unless an error has been reported. */
  public static Output generate(
      IrProgram program, Allowance limits, Placement placement, DiagnosticSink diagnostics) {
    WorkMeter meter = WorkMeter.of(diagnostics);
    try {
      IrProgram split =
          limits.isLimited()
              ? MethodSplitter.splitForMetering(program, meter)
              : MethodSplitter.split(program, meter);
      return new ProgramEmitter(split, limits, meter, placement).emit(diagnostics);
    } catch (ClassFileLimits.Exceeded inSignature) {
      IrClass type = Objects.requireNonNullElse(inSignature.owner, program.classes().get(0));
      new Reporter(Map.of(), diagnostics)
          .report(BackendProblem.CLASS_TOO_LARGE, type.span(), type.symbol().name());
      return Output.of(Map.of());
    } catch (WorkMeter.Exhausted reported) {
      return Output.of(Map.of());
    }
  }
}
