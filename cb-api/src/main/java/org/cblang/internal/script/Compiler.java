package org.cblang.internal.script;

import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.script.ScriptException;
import org.cblang.internal.dialect.Definition;
import org.cblang.internal.host.Exposure;
import org.cblang.internal.host.HostContext;
import org.cblang.internal.load.LoaderPool;
import org.cblang.internal.load.PlacingBackend;
import org.cblang.internal.model.Environment;
import org.cblang.internal.model.SnippetFrame;
import org.cblang.internal.pipeline.Outcome;
import org.cblang.internal.pipeline.Phases;
import org.cblang.internal.pipeline.Pipeline;
import org.cblang.jvm.JvmBackend;
import org.cblang.jvm.Limits;
import org.cblang.language.Feature;
import org.cblang.phase.Backend;
import org.cblang.phase.CompilerLimits;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/** Compiles an engine's sources against the declared types of its bindings. Thread-safe. */
final class Compiler {
  private record Exposed(Map<String, Type> types, boolean asModel, Environment environment) {}

  /**
   * A longer script gains little from a shared loader, and would be kept loaded by its neighbours.
   */
  private static final int MAX_POOLED_CHARS = 2_000;

  private record Pipelines(Limits limits, Pipeline alone, Pipeline pooled) {}

  final LoaderPool loaders = new LoaderPool();
  private final Definition dialect;
  private volatile @Nullable Pipelines lastPipelines;

  /** Bindings seldom change their types, and inspecting them costs more than a small script. */
  private volatile Exposed lastExposed;

  Compiler(Definition dialect) {
    this.dialect = dialect;
    lastExposed = new Exposed(Map.of(), false, dialect.library());
  }

  Outcome compile(Source source, Map<String, Type> types, boolean asModel, Limits limits)
      throws ScriptException {
    return run(source, environment(types, asModel), limits, Pipeline.Goal.RUNNABLE);
  }

  boolean parses(Source source) {
    return run(source, dialect.library(), Limits.none(), Pipeline.Goal.SYNTAX_TREES).firstError()
        == null;
  }

  private Outcome run(Source source, Environment environment, Limits limits, Pipeline.Goal goal) {
    SnippetFrame frame =
        dialect.language().has(Feature.SNIPPETS) ? new SnippetFrame(null, List.of()) : null;
    Pipelines pipelines = pipelines(limits);
    return (source.text().length() <= MAX_POOLED_CHARS ? pipelines.pooled() : pipelines.alone())
        .run(List.of(source), new HostContext(environment, frame), goal);
  }

  private Pipelines pipelines(Limits limits) {
    Pipelines known = lastPipelines;
    if (known == null || !known.limits().equals(limits)) {
      Backend numbering =
          loaders.numbering(Objects.requireNonNull(PlacingBackend.of(new JvmBackend(limits))));
      known =
          new Pipelines(
              limits,
              new Pipeline(dialect, Phases.STOCK, CompilerLimits.defaults(), limits),
              new Pipeline(
                  dialect,
                  new Phases(null, null, true, List.of(), numbering),
                  CompilerLimits.defaults(),
                  limits));
      lastPipelines = known;
    }
    return known;
  }

  private Environment environment(Map<String, Type> types, boolean asModel) throws ScriptException {
    Exposed exposed = lastExposed;
    if (exposed.asModel() != asModel || !exposed.types().equals(types)) {
      try {
        exposed = new Exposed(types, asModel, exposure(types, asModel).over(dialect.library()));
      } catch (IllegalArgumentException e) {
        throw new ScriptException(e);
      }
      lastExposed = exposed;
    }
    return exposed.environment();
  }

  /** Exposes the variables, and the name of each enum, without which no script could test one. */
  private static Exposure exposure(Map<String, Type> types, boolean asModel) {
    Exposure exposure = Exposure.NONE;
    Set<String> taken = new HashSet<>(types.keySet());
    for (Map.Entry<String, Type> variable : types.entrySet()) {
      exposure =
          asModel
              ? exposure.modelVariable(variable.getKey(), variable.getValue())
              : exposure.variable(variable.getKey(), variable.getValue());
      if (variable.getValue() instanceof Class<?> type
          && type.isEnum()
          && taken.add(type.getSimpleName())) {
        exposure = exposure.type(type);
      }
    }
    return exposure;
  }
}
