package org.cblang.internal.emit;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.cblang.diagnostic.DiagnosticSink;
import org.cblang.internal.problem.BackendProblem;
import org.cblang.internal.problem.Reporter;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.internal.runtime.Allowance;
import org.cblang.internal.split.MethodSplitter;
import org.cblang.ir.IrClass;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Output;
import org.jspecify.annotations.Nullable;

/** The backend's steps. */
public final class Generator {
  private Generator() {}

  /** Returns {@link ClassFiles}, unless an error has been reported. */
  public static Output generate(
      IrProgram program, Allowance limits, Placement placement, DiagnosticSink diagnostics) {
    return generate(program, limits, placement, diagnostics, null);
  }

  /** Generates a program without limits, and unless that fails, has {@code finisher} go over it. */
  public static Output generate(
      IrProgram program,
      DiagnosticSink diagnostics,
      BiFunction<Output, JavaNames, Output> finisher) {
    return generate(program, Allowance.UNLIMITED, Placement.ALONE, diagnostics, finisher);
  }

  private static Output generate(
      IrProgram program,
      Allowance limits,
      Placement placement,
      DiagnosticSink diagnostics,
      @Nullable BiFunction<Output, JavaNames, Output> finisher) {
    WorkMeter meter = WorkMeter.of(diagnostics);
    try {
      // Measuring a method takes a walk of its own, and few are too large.
      IrProgram split =
          MethodSplitter.split(program, limits.isLimited(), /* trustsShortSource= */ true, meter);
      ProgramEmitter emitter = new ProgramEmitter(split, limits, meter, placement);
      if (!emitter.emitClasses(/* mayGiveUp= */ true)) {
        split =
            MethodSplitter.split(
                program, limits.isLimited(), /* trustsShortSource= */ false, meter);
        emitter = new ProgramEmitter(split, limits, meter, placement);
        emitter.emitClasses(/* mayGiveUp= */ false);
      }
      Output output = emitter.output(diagnostics);
      return finisher != null && output instanceof ClassFiles
          ? finisher.apply(output, new JavaNames(split, emitter.types, emitter.linkage))
          : output;
    } catch (ClassFileLimits.Exceeded inSignature) {
      IrClass type = Objects.requireNonNullElse(inSignature.owner, program.classes().get(0));
      diagnostics.report(
          Reporter.diagnostic(BackendProblem.CLASS_TOO_LARGE, type.span(), type.symbol().name()));
      return Output.of(Map.of());
    } catch (WorkMeter.Exhausted reported) {
      return Output.of(Map.of());
    }
  }
}
