package org.cblang;

import org.cblang.internal.pipeline.Pipeline.Goal;

/** A point after which {@link CbCompiler#compileThrough} can stop. Later releases may add more. */
public enum Phase {
  /** Gives {@link Compilation#syntaxTrees}. */
  PARSE(Goal.SYNTAX_TREES),
  /** Gives {@link Compilation#ir}. */
  CHECK(Goal.IR),
  /** Gives {@link Compilation#optimizedIr}. */
  OPTIMIZE(Goal.OPTIMIZED_IR),
  /** Gives {@link Compilation#output}. */
  GENERATE(Goal.OUTPUT);

  final Goal goal;

  Phase(Goal goal) {
    this.goal = goal;
  }
}
