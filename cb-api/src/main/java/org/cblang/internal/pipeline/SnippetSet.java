package org.cblang.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cblang.diagnostic.Diagnostic;
import org.cblang.internal.host.HostContext;
import org.cblang.internal.load.LoadedProgram;
import org.cblang.internal.load.MergedSnippets;
import org.cblang.internal.load.PlacingBackend;
import org.cblang.internal.load.SnippetLoader;
import org.cblang.ir.IrProgram;
import org.cblang.phase.Backend;
import org.cblang.phase.CompilerLimits;
import org.cblang.phase.Output;
import org.cblang.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * Compiles and loads many snippets of one interface. Each goes through the front end alone, so it
 * has its own errors and its own budget; they meet only in the backend.
 */
public final class SnippetSet {
  /** What became of one snippet. Its object is null after errors. */
  public static final class Entry {
    private List<Diagnostic> diagnostics;
    private @Nullable Object instance;

    private Entry(List<Diagnostic> diagnostics) {
      this.diagnostics = diagnostics;
    }

    public List<Diagnostic> diagnostics() {
      return diagnostics;
    }

    public @Nullable Object instance() {
      return instance;
    }
  }

  private record Checked(Source source, IrProgram ir, Entry entry) {}

  private final Pipeline pipeline;
  private final CompilerLimits limits;
  private final Map<String, Object> globals;

  /** Null with a host's backend, which is given each snippet as a program of its own. */
  private final @Nullable SnippetLoader loader;

  private final List<Checked> toMerge = new ArrayList<>();

  SnippetSet(
      Pipeline pipeline, CompilerLimits limits, Backend backend, Map<String, Object> globals) {
    this.pipeline = pipeline;
    this.limits = limits;
    this.globals = globals;
    PlacingBackend stock = PlacingBackend.of(backend);
    loader = stock == null ? null : new SnippetLoader(stock, globals);
  }

  List<Entry> compile(List<Source> sources, HostContext host) {
    List<Entry> entries = new ArrayList<>();
    for (Source source : sources) {
      Outcome outcome = pipeline.runPhases(List.of(source), host, Pipeline.Goal.OPTIMIZED_IR);
      Entry entry = new Entry(outcome.diagnostics());
      entries.add(entry);
      if (outcome.optimizedIr() != null) {
        add(new Checked(source, outcome.optimizedIr(), entry));
      }
    }
    loadMerged();
    return entries;
  }

  private void add(Checked snippet) {
    if (loader == null || !MergedSnippets.canMerge(snippet.ir)) {
      loadAlone(snippet);
      return;
    }
    toMerge.add(snippet);
    if (toMerge.size() == MergedSnippets.MAX_SNIPPETS) {
      loadMerged();
    }
  }

  private void loadMerged() {
    if (loader == null || toMerge.isEmpty()) {
      return;
    }
    List<IrProgram> programs = new ArrayList<>();
    for (Checked snippet : toMerge) {
      programs.add(snippet.ir);
    }
    List<Object> instances = loader.loadMerged(programs, new DiagnosticLog(List.of(), limits));
    for (int i = 0; i < toMerge.size(); i++) {
      if (instances != null) {
        toMerge.get(i).entry.instance = instances.get(i);
      } else {
        // One of them is at fault, and must not take the others with it.
        loadAlone(toMerge.get(i));
      }
    }
    toMerge.clear();
  }

  private void loadAlone(Checked snippet) {
    DiagnosticLog log = new DiagnosticLog(List.of(snippet.source), limits);
    for (Diagnostic warning : snippet.entry.diagnostics) {
      log.report(warning);
    }
    if (loader != null) {
      snippet.entry.instance = loader.load(snippet.ir, log);
    } else {
      Output output = pipeline.generate(snippet.ir, log);
      snippet.entry.instance =
          output == null ? null : LoadedProgram.load(output, globals).newSnippet();
    }
    snippet.entry.diagnostics = log.sorted(limits.maxErrors());
  }
}
