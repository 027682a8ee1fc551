package org.cblang;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cblang.fault.CbFault;
import org.cblang.fault.LimitExceededException;
import org.cblang.internal.host.HostContext;
import org.cblang.internal.library.explain.History;
import org.cblang.internal.library.explain.Recorder;
import org.cblang.internal.model.Probes;
import org.cblang.internal.pipeline.Outcome;
import org.cblang.internal.pipeline.Pipeline;
import org.cblang.internal.pipeline.ProbeTable;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * A script that can say why it gave an answer. It runs many times slower than one compiled in the
 * usual way, so make one when someone asks. Thread-safe, as far as the script is.
 *
 * <pre>{@code
 * Explainer<Rule> explainer = compiler.explainer(Rule.class, source, "order");
 * System.out.println(explainer.explain(rule -> rule.allows(order)));
 * }</pre>
 *
 * @param <T> the snippet's interface, or {@link CbProgram}
 */
public final class Explainer<T> {
  private final T script;
  private final Recorder recorder;
  private final ProbeTable probes;

  private Explainer(T script, Recorder recorder, ProbeTable probes) {
    this.script = script;
    this.recorder = recorder;
    this.probes = probes;
  }

  /** {@code script} picks what the host's function is handed. */
  static <T> Explainer<T> compile(
      Pipeline pipeline,
      List<Source> sources,
      HostContext host,
      Map<String, Object> globals,
      Function<CbProgram, T> script) {
    ProbeTable probes = new ProbeTable(sources);
    Recorder recorder = new Recorder();
    Map<String, Object> withRecorder = new HashMap<>(globals);
    withRecorder.put(Probes.RECORDER, recorder);
    Outcome outcome =
        pipeline.run(
            sources,
            new HostContext(host.environment(), host.snippet(), probes),
            Pipeline.Goal.OUTPUT);
    probes.complete();
    return new Explainer<>(
        script.apply(new Compilation(outcome, withRecorder).load()), recorder, probes);
  }

  /**
   * Hands the script to a function, once, and records what the script evaluates on this thread
   * meanwhile. A fault or a stop by a limit becomes part of the explanation; any other exception is
   * passed on.
   */
  public Explanation explain(Function<? super T, ?> call) {
    var outcome =
        new Runnable() {
          @Nullable Object result;
          @Nullable RuntimeException failure;

          @Override
          public void run() {
            try {
              result = call.apply(script);
            } catch (CbFault | LimitExceededException e) {
              failure = e;
            }
          }
        };
    Map<Integer, History> histories = recorder.during(outcome);
    return new Explanation(outcome.result, outcome.failure, evaluations(histories));
  }

  /** Makes the tree of each outermost expression that started. */
  private List<Evaluation> evaluations(Map<Integer, History> histories) {
    List<Evaluation> evaluations = new ArrayList<>();
    for (ProbeTable.Probe root : probes.roots()) {
      if (started(root, histories)) {
        evaluations.add(evaluation(root, histories));
      }
    }
    return evaluations;
  }

  /** A lambda may run in a later call than the expression that made it. */
  private static boolean started(ProbeTable.Probe probe, Map<Integer, History> histories) {
    return histories.containsKey(probe.number())
        || probe.parts().stream().anyMatch(part -> started(part, histories));
  }

  private static Evaluation evaluation(ProbeTable.Probe probe, Map<Integer, History> histories) {
    List<Evaluation> parts = new ArrayList<>();
    for (ProbeTable.Probe part : probe.parts()) {
      parts.add(evaluation(part, histories));
    }
    return new Evaluation(
        probe.span(),
        probe.type().toString(),
        histories.getOrDefault(probe.number(), new History()),
        parts);
  }
}
