package org.cblang.cli;

import java.time.Duration;
import org.cblang.jvm.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The limits on a running program. */
final class LimitOptions {
  @Option(
      names = "--untrusted",
      description = "Apply the preset limits for untrusted code; the next options adjust them.")
  private boolean untrusted;

  @Option(names = "--max-steps", paramLabel = "N", description = "Stop after N steps.")
  private @Nullable Long maxSteps;

  @Option(names = "--timeout-millis", paramLabel = "N", description = "Stop after N milliseconds.")
  private @Nullable Long timeoutMillis;

  @Option(
      names = "--max-allocated-bytes",
      paramLabel = "N",
      description = "Stop before allocating more than N bytes in all.")
  private @Nullable Long maxAllocatedBytes;

  @Option(
      names = "--max-call-depth",
      paramLabel = "N",
      description = "Stop when calls nest deeper than N.")
  private @Nullable Integer maxCallDepth;

  @Option(
      names = "--max-output-chars",
      paramLabel = "N",
      description = "Stop before printing more than N characters.")
  private @Nullable Long maxOutputChars;

  Limits limits() {
    Limits limits = untrusted ? Limits.untrusted() : Limits.none();
    if (maxSteps != null) {
      limits = limits.withMaxSteps(amount("--max-steps", maxSteps));
    }
    if (timeoutMillis != null) {
      limits = limits.withTimeout(Duration.ofMillis(amount("--timeout-millis", timeoutMillis)));
    }
    if (maxAllocatedBytes != null) {
      limits = limits.withMaxAllocatedBytes(amount("--max-allocated-bytes", maxAllocatedBytes));
    }
    if (maxCallDepth != null) {
      limits = limits.withMaxCallDepth(amount("--max-call-depth", maxCallDepth));
    }
    if (maxOutputChars != null) {
      limits = limits.withMaxOutputChars(amount("--max-output-chars", maxOutputChars));
    }
    return limits;
  }

  private static <N extends Number> N amount(String option, N value) {
    if (value.longValue() < 0) {
      throw new UsageException(option + " cannot be negative, but is " + value);
    }
    return value;
  }
}
