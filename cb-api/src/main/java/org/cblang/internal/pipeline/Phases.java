package org.cblang.internal.pipeline;

import java.util.List;
import org.cblang.phase.Backend;
import org.cblang.phase.Checker;
import org.cblang.phase.Optimizer;
import org.cblang.phase.Parser;
import org.jspecify.annotations.Nullable;

/**
 * The phases that a host chose. Null stands for the stock phase.
 *
 * @param parser replaces the dialect's parser
 * @param checker replaces the dialect's checker
 * @param stockOptimizer whether the standard passes run, before the host's
 * @param optimizers the host's passes, in order
 * @param backend replaces the JVM backend
 */
public record Phases(
    @Nullable Parser parser,
    @Nullable Checker checker,
    boolean stockOptimizer,
    List<Optimizer> optimizers,
    @Nullable Backend backend) {
  public static final Phases STOCK = new Phases(null, null, true, List.of(), null);

  /** Copies the list. */
  public Phases {
    optimizers = List.copyOf(optimizers);
  }
}
