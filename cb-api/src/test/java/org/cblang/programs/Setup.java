package org.cblang.programs;

import org.cblang.CbCompiler;
import org.cblang.Dialect;
import org.cblang.internal.split.MethodSplitter;
import org.cblang.jvm.Limits;

/** The ways to compile a program, which must all give the same result. */
enum Setup {
  UNOPTIMIZED,
  OPTIMIZED,
  METERED,
  SPLIT_SMALL,
  SPLIT_TINY;

  /** A compiler verifies the IR after a custom pass, so each of these ends with one. */
  CbCompiler compiler(Dialect dialect) {
    CbCompiler.Builder builder =
        CbCompiler.builder().dialect(dialect).addOptimizer((program, diagnostics) -> program);
    return (switch (this) {
          case UNOPTIMIZED -> builder.optimize(false);
          case OPTIMIZED -> builder;
          case METERED ->
              builder.limits(Limits.none().withMaxSteps(1L << 50).withMaxAllocatedBytes(1L << 50));
          case SPLIT_SMALL ->
              builder.addOptimizer((program, diagnostics) -> MethodSplitter.split(program, 200));
          case SPLIT_TINY ->
              builder.addOptimizer((program, diagnostics) -> MethodSplitter.split(program, 1));
        })
        .build();
  }
}
