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
    try {
      if (maxSteps != null) {
        limits = limits.withMaxSteps(maxSteps);
      }
      if (timeoutMillis != null) {
        limits = limits.withTimeout(Duration.ofMillis(timeoutMillis));
      }
      if (maxAllocatedBytes != null) {
        limits = limits.withMaxAllocatedBytes(maxAllocatedBytes);
      }
      if (maxCallDepth != null) {
        limits = limits.withMaxCallDepth(maxCallDepth);
      }
      if (maxOutputChars != null) {
        limits = limits.withMaxOutputChars(maxOutputChars);
      }
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    return limits;
  }
}
