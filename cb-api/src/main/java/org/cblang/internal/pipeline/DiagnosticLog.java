package org.cblang.internal.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.diagnostic.Severity;
import org.cblang.internal.problem.WorkMeter;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/** Collects the diagnostics of a phase or of a whole compilation, and puts them in order. */
final class DiagnosticLog implements WorkMeter.Carrier {
  private final List<Source> sources;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final WorkMeter meter;
  private int settled;

  DiagnosticLog(List<Source> sources, CompilerLimits limits) {
    this.sources = sources;
    meter = new WorkMeter(limits, this);
    for (Source source : sources) {
      meter.allowFor(source);
    }
  }

  @Override
  public WorkMeter meter() {
    return meter;
  }

  @Override
  public void report(Diagnostic diagnostic) {
    (diagnostic.severity() == Severity.ERROR ? errors : warnings).add(diagnostic);
  }

  boolean hasErrors() {
    return !errors.isEmpty();
  }

  /**
   * Ends a phase, and returns its errors by position, for the caller to amend. They rank after
   * those of earlier phases, which may have caused them.
   */
  List<Diagnostic> endPhase() {
    List<Diagnostic> fresh = errors.subList(settled, errors.size());
    sort(fresh);
    settled = errors.size();
    return fresh;
  }

  /** Returns the error to mend first. */
  @Nullable Diagnostic firstError() {
    return errors.isEmpty() ? null : errors.get(0);
  }

  /** Returns the warnings and the errors that rank highest, by source and position. */
  List<Diagnostic> sorted(int maxErrors) {
    List<Diagnostic> all = new ArrayList<>(errors.subList(0, Math.min(maxErrors, errors.size())));
    all.addAll(warnings);
    sort(all);
    return Collections.unmodifiableList(all);
  }

  private void sort(List<Diagnostic> diagnostics) {
    if (diagnostics.size() < 2) {
      return;
    }
    Map<Source, Integer> ranks = new HashMap<>();
    for (Source source : sources) {
      ranks.putIfAbsent(source, ranks.size());
    }
    diagnostics.sort(
        Comparator.<Diagnostic>comparingInt(
                d -> ranks.getOrDefault(d.span().source(), ranks.size()))
            .thenComparingInt(d -> d.span().start()));
  }
}
